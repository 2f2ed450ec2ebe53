import { Button } from '../controls/button.tsx';
import { Notice } from '../controls/states.tsx';
import { isBusy, useRun } from '../store/run.ts';
import { useStudyRun } from '../store/study-run.ts';
import { update, useUpdate } from './offline.ts';

const MESSAGES = {
  ready: 'A new version of LDAR Studio is ready.',
  taken: 'Another tab has moved to a new version of LDAR Studio, and parts of this one may no longer load.',
};

export function UpdateNotice() {
  const state = useUpdate((each) => each.state);
  const isRunning = useRun(isBusy);
  const isStudying = useStudyRun(({ controller }) => controller !== undefined);
  if (!state) return null;
  const isWorking = isRunning || isStudying;
  const action = (
    <Button size="small" disabled={isWorking} onClick={() => void update()}>
      Save and reload
    </Button>
  );
  return (
    <Notice tone={state === 'taken' ? 'warning' : 'notice'} actions={action}>
      {MESSAGES[state]} {isWorking && 'Reload once the run has ended.'}
    </Notice>
  );
}
