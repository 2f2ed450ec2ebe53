import { type ComponentType, createElement, use } from 'react';
import type { ScreenName } from '../store/route.ts';

/** Once it has been fetched it renders at once. `lazy` would suspend even then, and React holds a fallback for 300 ms. */
function screen(title: string, fetch: () => Promise<ComponentType>) {
  let fetched: ComponentType | undefined;
  let fetching: Promise<ComponentType> | undefined;
  const load = () => (fetching ??= fetch().then((component) => (fetched = component)));
  return { title, load, Component: () => createElement(fetched ?? use(load())) };
}

/** Each is fetched apart from the first screen's script. */
export const SCREENS = {
  sites: screen('Sites', async () => (await import('../screens/sites/sites-screen.tsx')).SitesScreen),
  emissions: screen(
    'Emissions',
    async () => (await import('../screens/emissions/emissions-screen.tsx')).EmissionsScreen,
  ),
  methods: screen(
    'Methods',
    async () => (await import('../screens/methods/methods-screen.tsx')).MethodsScreen,
  ),
  programs: screen(
    'Programs',
    async () => (await import('../screens/programs/programs-screen.tsx')).ProgramsScreen,
  ),
  settings: screen(
    'Settings',
    async () => (await import('../screens/settings/settings-screen.tsx')).SettingsScreen,
  ),
  results: screen(
    'Results',
    async () => (await import('../screens/results/results-screen.tsx')).ResultsScreen,
  ),
  sensitivity: screen(
    'Sensitivity',
    async () => (await import('../screens/sensitivity/sensitivity-screen.tsx')).SensitivityScreen,
  ),
} satisfies Record<Exclude<ScreenName, 'home'>, unknown>;
