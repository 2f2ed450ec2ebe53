import { useCallback, useState, type RefCallback } from 'react';

/** An element's width in whole pixels, which is 0 until it is laid out, and the ref to give it. */
export function useWidth(): [number, RefCallback<HTMLElement>] {
  const [width, setWidth] = useState(0);
  const watch = useCallback((element: HTMLElement | null) => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    if (element) {
      // The observer's first word would come a frame later.
      setWidth(Math.floor(element.getBoundingClientRect().width));
      observer.observe(element);
    }
    return () => observer.disconnect();
  }, []);
  return [width, watch];
}
