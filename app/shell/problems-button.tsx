import { Popover } from 'radix-ui';
import { counted } from '../../src/common/wording.ts';
import { Button } from '../controls/button.tsx';
import { keepFocusIfTaken } from '../controls/focus.ts';
import { ProblemItems } from '../controls/problem-list.tsx';
import { Spinner, ToneIcon } from '../controls/states.tsx';
import { useCheck, useProblemList } from '../store/check.ts';

const NOUNS = { error: 'error', warning: 'warning', notice: 'note' };

const close = () => useProblemList.setState({ openedBy: undefined });

export function ProblemsButton() {
  const problems = useCheck((check) => check.problems);
  const isFirstCheck = useCheck((check) => check.scenario === undefined);
  const checking = useCheck((check) => check.checking);
  const openedBy = useProblemList((list) => list.openedBy);
  const worst = problems.at(0)?.severity;
  const counts = Object.entries(NOUNS).flatMap(([severity, noun]) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count > 0 ? counted(count, noun) : [];
  });
  const summary = isFirstCheck ? 'Checking…' : counts.slice(0, 2).join(', ') || 'No problems';
  const isRefused = openedBy === 'run' && worst === 'error';
  return (
    <Popover.Root
      open={openedBy !== undefined}
      onOpenChange={(open) => (open ? useProblemList.setState({ openedBy: 'user' }) : close())}
    >
      <Popover.Trigger asChild>
        <Button
          className="problems-button"
          variant="quiet"
          data-tone={worst}
          aria-label={`Problems: ${summary}`}
          aria-busy={checking}
        >
          {isFirstCheck ? <Spinner /> : <ToneIcon tone={worst ?? 'success'} />}
          <span>{summary}</span>
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="popover problems-popover"
          aria-label="Problems"
          align="end"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={keepFocusIfTaken}
        >
          <div className="problems-heading">
            <h2>{isRefused ? 'The run cannot start' : summary}</h2>
            <p className="muted small">
              {worst === 'error' && 'Errors stop a run. Choose one to go to it.'}
              {worst !== 'error' && !isFirstCheck && 'The scenario is ready to run.'}
            </p>
          </div>
          <ProblemItems problems={problems} onJump={close} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
