import { useMemo, useSyncExternalStore } from 'react';

export const SCREEN_NAMES = [
  'sites',
  'emissions',
  'methods',
  'programs',
  'settings',
  'results',
  'sensitivity',
] as const;
export type ScreenName = 'home' | (typeof SCREEN_NAMES)[number];

/** `#/sites/equipment` is the screen `sites` with the parts `['equipment']`, which the screen may use as it likes. */
export interface Route {
  screen: ScreenName;
  parts: string[];
}

export const addressOf = (screen: ScreenName, ...parts: (string | number)[]): string =>
  `#/${screen === 'home' ? '' : [screen, ...parts].map(encodeURIComponent).join('/')}`;

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function routeOf(address: string): Route {
  const [first, ...parts] = address.replace(/^#\/?/, '').split('/').map(decode);
  return { screen: SCREEN_NAMES.find((name) => name === first) ?? 'home', parts };
}

const listeners = new Set<() => void>();

export function navigate(screen: ScreenName, ...parts: (string | number)[]): void {
  location.hash = addressOf(screen, ...parts);
  // The browser's own event comes a task later, which would draw the old route with new state.
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  addEventListener('hashchange', listener);
  return () => {
    listeners.delete(listener);
    removeEventListener('hashchange', listener);
  };
}

export function useRoute(): Route {
  const address = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => routeOf(address), [address]);
}
