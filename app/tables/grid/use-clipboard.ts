import { useEffect, useEffectEvent } from 'react';
import { clear, copiedText, paste } from './commands.ts';
import type { GridState } from './use-grid.ts';

const EVENTS = ['copy', 'cut', 'paste'] as const;

/** Browsers differ on where they send these events when no text box has the focus, so the document is heard. */
export function useClipboard(grid: GridState, isEmpty: boolean): void {
  const handle = useEffectEvent((event: ClipboardEvent) => {
    const focused = document.activeElement;
    // An empty table takes a paste from anywhere that has no use for it.
    const isOffered =
      isEmpty && event.type === 'paste' && !focused?.closest('input, textarea, select, [role="dialog"]');
    if (focused !== grid.element && !isOffered) return;
    const text = event.clipboardData?.getData('text/plain');
    if (event.type === 'paste' && !text) return;
    event.preventDefault();
    if (text && event.type === 'paste') paste(grid, text);
    else event.clipboardData?.setData('text/plain', copiedText(grid));
    if (event.type === 'cut') clear(grid);
  });
  useEffect(() => {
    const listener = (event: ClipboardEvent) => handle(event);
    for (const name of EVENTS) document.addEventListener(name, listener);
    return () => EVENTS.forEach((name) => document.removeEventListener(name, listener));
  }, []);
}
