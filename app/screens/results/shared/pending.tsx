import { Button } from '../../../controls/button.tsx';
import { Card } from '../../../controls/card.tsx';
import { ErrorState, LoadingState, ProgressBar } from '../../../controls/states.tsx';
import type { TaskState } from './use-task.ts';

/** Stands in for what a task has yet to give. `what` reads after "Working out". */
export function Pending({ task, what }: { task: TaskState<unknown> & { retry(): void }; what: string }) {
  return (
    <Card className="results-pending">
      {task.error === undefined ? (
        <LoadingState>
          Working out {what}…{task.share !== undefined && <ProgressBar label={what} share={task.share} />}
        </LoadingState>
      ) : (
        <ErrorState
          title={`Could not work out ${what}`}
          actions={<Button onClick={task.retry}>Try again</Button>}
        >
          {task.error}
        </ErrorState>
      )}
    </Card>
  );
}
