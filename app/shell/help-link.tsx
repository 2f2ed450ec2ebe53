import { BookOpen } from 'lucide-react';
import type { ScreenName } from '../store/route.ts';

const PAGES: Record<ScreenName, string> = {
  home: 'first-study.html',
  sites: 'tables.html',
  emissions: 'input-files.html#emission-rates',
  methods: 'parameters.html#method',
  programs: 'parameters.html#program',
  settings: 'parameters.html#simulation-settings',
  results: 'results.html',
  sensitivity: 'studies.html',
};

/** Opens the manual at the page for a screen, in a tab of its own so that a run goes on. */
export const HelpLink = ({ screen }: { screen: ScreenName }) => (
  <a
    className="button help-link"
    data-variant="quiet"
    href={`manual/${PAGES[screen]}`}
    target="_blank"
    aria-label="Help"
  >
    <BookOpen aria-hidden />
    <span>Help</span>
  </a>
);
