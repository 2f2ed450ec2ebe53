import { useSession } from '../storage/session.ts';
import { travel } from '../store/project.ts';
import { startRun } from '../store/run-control.ts';

const TEXT_BOX = 'textarea, input:not([type=checkbox], [type=radio], [type=date], [readonly])';

/** Ctrl+Z, Ctrl+Shift+Z or Ctrl+Y, and Ctrl+Enter; on a Mac, with Command. A text box keeps its own undo. */
export function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
  if (useSession.getState().id === undefined) return;
  const key = event.key.toLowerCase();
  const isTyping = event.target instanceof Element && event.target.matches(TEXT_BOX);
  if (key === 'enter') void startRun();
  else if (key === 'z' && !isTyping) travel(event.shiftKey ? 'redo' : 'undo');
  else if (key === 'y' && !isTyping) travel('redo');
  else return;
  event.preventDefault();
}
