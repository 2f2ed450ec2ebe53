import { isBusy, useRun } from '../store/run.ts';
import { useStudyRun } from '../store/study-run.ts';
import { useSession } from './session.ts';

/** What leaving the scenario now would throw away. An untouched example's run is had again in one click. */
export function workUnderWay(): 'run' | 'study' | undefined {
  if (useStudyRun.getState().controller) return 'study';
  return isBusy(useRun.getState()) && !useSession.getState().untouchedExample ? 'run' : undefined;
}
