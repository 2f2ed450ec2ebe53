import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Borders } from './borders.ts';

function watchTheme(listener: () => void) {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}

/** A canvas does not restyle itself, so it is drawn again when this changes. */
export const useTheme = (): string | undefined =>
  useSyncExternalStore(watchTheme, () => document.documentElement.dataset.theme);

export function useBorders(): { borders?: Borders; failed?: true } {
  const [state, setState] = useState<ReturnType<typeof useBorders>>({});
  useEffect(() => {
    import('./borders.ts').then(
      ({ BORDERS }) => setState({ borders: BORDERS }),
      () => setState({ failed: true }),
    );
  }, []);
  return state;
}
