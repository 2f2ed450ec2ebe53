import { create } from 'zustand';
import type { Tone } from '../controls/states.tsx';

export interface Toast {
  message: string;
  /** An error stays until it is closed. */
  tone?: Tone;
  action?: { label: string; run: () => void };
}

export const useToast = create<{ toast?: Toast }>(() => ({}));

/** A short message at the foot of the window, in place of the one before. */
export const showToast = (toast: Toast): void => useToast.setState({ toast });
