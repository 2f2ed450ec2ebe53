import { create } from 'zustand';
import { messageOf } from '../../src/common/wording.ts';
import { showToast } from '../store/toasts.ts';

export interface Session {
  /** The open scenario; absent until one is opened. */
  id?: string;
  /** As last read or written by this tab; 0 if it has never been saved. */
  revision: number;
  untouchedExample?: string;
  /** Whether there are changes that storage does not hold yet. */
  unsaved: boolean;
  /** Why the last save failed. */
  failure?: string;
  /** What another tab has done with the same scenario. After `forked`, this tab is working on a copy. */
  otherTab?: 'opened' | 'changed' | 'deleted' | 'forked';
  /** True while the scenario that was open before a reload is read back. */
  restoring: boolean;
  /** Goes up whenever the saved scenarios change, in any tab. */
  libraryVersion: number;
}

export const useSession = create<Session>(() => ({
  revision: 0,
  unsaved: false,
  restoring: false,
  libraryVersion: 0,
}));

export function describeStorageFailure(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError')
    return 'The disk, or the space that this browser allows, is full. Delete saved scenarios or free some space.';
  if (name === 'VersionError')
    return 'A newer version of LDAR Studio has used this browser’s storage. Reload the page to get it.';
  const isOff = name === 'SecurityError' || name === 'InvalidStateError';
  return isOff ? 'Storage is switched off in this browser, or in this private window.' : messageOf(error);
}

/** For `catch`: says that a scenario could not be `opened`, `copied` and so on. */
export const reportFailure = (done: string) => (error: unknown) =>
  showToast({
    tone: 'error',
    message: `The scenario could not be ${done}. ${describeStorageFailure(error)}`,
  });

const OPEN_KEY = 'ldar-studio-open';

/** Each tab keeps its own open scenario through a reload. */
export function rememberOpen(id: string | undefined): void {
  try {
    sessionStorage.setItem(OPEN_KEY, id ?? '');
  } catch {
    // Storage is off, which the first save reports.
  }
}

export function recallOpen(): string | undefined {
  try {
    return sessionStorage.getItem(OPEN_KEY) || undefined;
  } catch {
    return undefined;
  }
}
