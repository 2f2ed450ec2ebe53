import { create } from 'zustand';
import type { Severity } from '../../src/scenario/problem.ts';
import { travel, useProject } from './project.ts';

export type Tone = Severity | 'success';

export interface Toast {
  message: string;
  /** An error stays until it is closed. */
  tone?: Tone;
  action?: { label: string; run: () => void };
}

export const useToast = create<{ toast?: Toast }>(() => ({}));

/** A short message at the foot of the window, in place of the one before. */
export const showToast = (toast: Toast): void => useToast.setState({ toast });

/** Says what an edit did, with a way back that is withdrawn at the next edit, when it would undo something else. */
export function offerUndo(message: string, undo = () => travel('undo')): void {
  const toast = { message, action: { label: 'Undo', run: undo } };
  showToast(toast);
  const stop = useProject.subscribe(() => {
    stop();
    if (useToast.getState().toast === toast) useToast.setState({ toast: undefined });
  });
}
