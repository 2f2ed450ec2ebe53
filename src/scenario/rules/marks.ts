import { groups } from 'd3-array';
import { NOT_COVERED, type SiteClasses } from './site-classes.ts';
import type { Rule, Source } from './templates/template.ts';

export type Mark = Source['mark'] | 'changed';

/** In the order shown: what most needs checking comes first. */
export const MARKS: Record<Mark, { label: string; meaning: string }> = {
  changed: { label: 'Changed', meaning: 'it differs from the template, and is not credited to the rule' },
  'not verified': { label: 'Not verified', meaning: 'it was not checked against any text' },
  'second-hand': { label: 'Second-hand', meaning: 'it was read somewhere other than in the rule' },
  read: { label: 'Read in the rule', meaning: 'it was read in the rule’s own text' },
  assumed: {
    label: 'Our assumption',
    meaning: 'LDAR Studio’s template chose it, and it has no source',
  },
};
const ORDER = Object.keys(MARKS) as Mark[];

/** A statement as it is shown. */
export interface Line {
  mark: Mark;
  says: string;
  paragraph?: string;
  isDecisive?: true;
  /** For a changed value: what the template has. */
  inPlaceOf?: string;
  /** The methods that it is about. */
  methods?: string[];
}

/** Each statement once, with all its methods, in the order of the marks. */
export const merged = (lines: readonly Line[]): Line[] =>
  groups(lines, ({ mark, says, paragraph, inPlaceOf }) => JSON.stringify([mark, says, paragraph, inPlaceOf]))
    .map(([, same]) => ({ ...same[0], methods: [...new Set(same.flatMap(({ methods = [] }) => methods))] }))
    .sort((a, b) => ORDER.indexOf(a.mark) - ORDER.indexOf(b.mark));

export const tally = (lines: readonly Line[]): [Mark, number][] =>
  groups(merged(lines), ({ mark }) => mark).map(([mark, same]) => [mark, same.length]);

/** Each class that has sites, with its site types. Those that are not covered have no source: it is the analyst's word. */
export const classesInUse = (rule: Rule, classes: SiteClasses) =>
  groups(classes, ([, name]) => name).map(([name, members]) => ({
    types: members.map(([type]) => type),
    source: name === NOT_COVERED ? undefined : rule.classes[name],
  }));

export const NOT_COVERED_TEXT = 'Not covered: no method works at these sites.';

/** All that a program rests on: the text of its rule, the classes of its sites, and its methods' values. */
export const groundsOf = ({
  rule,
  classes,
  lines,
}: {
  rule: Rule;
  classes: SiteClasses;
  lines: Line[];
}): Line[] => [
  ...rule.standing,
  ...classesInUse(rule, classes).flatMap(({ source }) => source ?? []),
  ...lines,
];
