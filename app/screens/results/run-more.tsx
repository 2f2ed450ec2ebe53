import { Plus } from 'lucide-react';
import { useId, useState } from 'react';
import { isSettled } from '../../../src/analysis/comparison/compare-programs.ts';
import { advisedSimulations } from '../../../src/analysis/intervals/sample-size.ts';
import { LIMITS } from '../../../src/common/limits.ts';
import { counted, messageOf } from '../../../src/common/wording.ts';
import { isOfOlderModel } from '../../../src/engine/model.ts';
import { runSimulations } from '../../../src/workers/runs/run-simulations.ts';
import { runUntilSettled } from '../../../src/workers/runs/run-until-settled.ts';
import { Button } from '../../controls/button.tsx';
import { Dialog } from '../../controls/dialog.tsx';
import { Field } from '../../controls/field.tsx';
import { formatNumber } from '../../controls/format.ts';
import { NumberInput } from '../../controls/inputs.tsx';
import { Segmented } from '../../controls/select.tsx';
import { Notice } from '../../controls/states.tsx';
import { isBusy, useRun } from '../../store/run.ts';
import { continueRun } from '../../store/run-control.ts';
import { modelOfRun } from './shared/run-model.ts';
import type { ShownRun } from './shared/shown-run.ts';

const WAYS = [
  { value: 'add', label: 'Add simulations' },
  { value: 'settle', label: 'Until the verdicts are settled' },
] as const;
type Way = (typeof WAYS)[number]['value'];

const USUAL_CAP = 5000;

function RunMoreDialog({
  run: { project, results, comparison },
  onClose,
}: {
  run: ShownRun;
  onClose: () => void;
}) {
  const done = results.simulations.length;
  const room = LIMITS.simulations - done;
  const isOpen = !isSettled(comparison);
  const [way, setWay] = useState<Way>(isOpen ? 'settle' : 'add');
  const [numbers, setNumbers] = useState<Record<Way, number | undefined>>({
    add: Math.min(room, Math.max(done, advisedSimulations(results.info.periodYears) - done)),
    settle: Math.min(LIMITS.simulations, Math.max(USUAL_CAP, 4 * done)),
  });
  const [failure, setFailure] = useState<string>();
  const hasModel = useRun((run) => run.model !== undefined);
  const form = useId();
  const [least, most] = way === 'add' ? [1, room] : [done + 1, LIMITS.simulations];
  const number = numbers[way] ?? NaN;
  const isValid = Number.isInteger(number) && number >= least && number <= most;

  async function start() {
    if (!isValid) return;
    try {
      await modelOfRun(project, results);
    } catch (error) {
      return setFailure(messageOf(error));
    }
    if (!hasModel) return setFailure('The inputs of this run are still being read. Try again in a moment.');
    onClose();
    void continueRun((pool, model, options) =>
      way === 'add'
        ? runSimulations(pool, model, { ...options, count: done + number })
        : runUntilSettled(pool, model, { ...options, cap: number }),
    );
  }

  const hint =
    way === 'add'
      ? 'Choose the number before you look: adding more until a verdict appears makes a wrong one likelier.'
      : 'The run stops once no verdict is undecided. Its intervals are widened, so that looking several times does not make a wrong verdict likelier.';
  return (
    <Dialog
      title="Run more simulations"
      description={`The ${counted(done, 'simulation')} so far ${done === 1 ? 'is' : 'are'} kept. New ones use the same inputs and seed.`}
      onClose={onClose}
      actions={
        <>
          <Button onClick={onClose}>Close</Button>
          <Button variant="primary" type="submit" form={form}>
            Start
          </Button>
        </>
      }
    >
      <form id={form} className="stack" action={start}>
        {isOpen && <Segmented label="How far to run" value={way} options={WAYS} onChange={setWay} />}
        <Field
          label={way === 'add' ? 'Simulations to add' : 'Most simulations in all'}
          hint={hint}
          error={!isValid && `Give a whole number from ${formatNumber(least)} to ${formatNumber(most)}.`}
        >
          {(control) => (
            <NumberInput
              {...control}
              key={way}
              value={numbers[way]}
              onChange={(value) => setNumbers({ ...numbers, [way]: value })}
            />
          )}
        </Field>
        {failure && <Notice tone="error">{failure}</Notice>}
      </form>
    </Dialog>
  );
}

export function RunMore({ run }: { run: ShownRun }) {
  const [isAsking, setAsking] = useState(false);
  const busy = useRun(isBusy) || run.isGrowing;
  const isFull = run.results.simulations.length >= LIMITS.simulations;
  return (
    <>
      <Button
        icon={Plus}
        disabled={busy || isFull || isOfOlderModel(run.results.info)}
        onClick={() => setAsking(true)}
      >
        Run more
      </Button>
      {isAsking && !busy && <RunMoreDialog run={run} onClose={() => setAsking(false)} />}
    </>
  );
}
