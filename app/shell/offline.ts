import { create } from 'zustand';
import { saveNow } from '../storage/autosave.ts';
import { useSession } from '../storage/session.ts';

const CHECK_EVERY_MS = 60 * 60 * 1000;

/** A new version is `ready` once fetched, and `taken` once another tab has switched to it. */
export const useUpdate = create<{ state?: 'ready' | 'taken' }>(() => ({}));

let registration: ServiceWorkerRegistration | undefined;
let isUpdating = false;

/** Keeps the whole app on this computer, and watches for new versions. None takes over until the user says so. */
export async function keepOffline(): Promise<void> {
  // Browsers offer this only on https and on this computer's own addresses.
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  const { serviceWorker } = navigator;
  let isKept = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    if (isUpdating) location.reload();
    else if (isKept) useUpdate.setState({ state: 'taken' });
    isKept = true;
  });
  const own = (registration = await serviceWorker.register('sw.js'));
  const noteWaiting = () => own.waiting && own.active && useUpdate.setState({ state: 'ready' });
  const watch = () => own.installing?.addEventListener('statechange', noteWaiting);
  own.addEventListener('updatefound', watch);
  watch();
  noteWaiting();
  setInterval(() => own.update().catch(() => undefined), CHECK_EVERY_MS);
}

/** Saves, then reloads as the new version. If saving fails its banner says so, and nothing is reloaded. */
export async function update(): Promise<void> {
  await saveNow();
  if (useSession.getState().unsaved) return;
  isUpdating = true;
  if (registration?.waiting && navigator.serviceWorker.controller)
    registration.waiting.postMessage({ type: 'SKIP_WAITING' });
  else location.reload();
}
