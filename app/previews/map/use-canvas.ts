import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Borders } from './borders.ts';
import type { Size } from './camera.ts';

export function useSize(element: HTMLElement | null): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useEffect(() => {
    if (!element) return undefined;
    const observer = new ResizeObserver(() =>
      setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return size;
}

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
