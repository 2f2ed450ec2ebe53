import { counted } from '../../common/wording.ts';
import type { MethodParameters } from '../../scenario/parameters/method.ts';
import type { Section } from '../../scenario/parameters/resolve.ts';
import type { ProblemList } from '../../scenario/problem.ts';
import type { RepairDelays } from '../model.ts';

const [DAYS, RATES] = ['repair_deadlines.days', 'repair_deadlines.rates'] as const;

/** A method's own delay, or its deadlines by rate. Part of a day counts as a day. */
export function compileRepairDelays(
  method: Section<MethodParameters>,
  problems: ProblemList,
): RepairDelays | undefined {
  const { repair_delay: delay, [DAYS]: deadlines, [RATES]: rates = [] } = method.values;
  if (delay !== undefined && deadlines) {
    problems.error(method.place(DAYS), `Both repair_delay and ${DAYS} are set.`, 'Keep one of them.');
  } else if (method.isSound && (deadlines || rates.length > 0) && deadlines?.length !== rates.length + 1) {
    problems.error(
      method.place(deadlines ? DAYS : RATES),
      `The method has ${counted(deadlines?.length ?? 0, 'deadline')} for ${counted(rates.length + 1, 'band')} of rate.`,
      `Give one more of ${DAYS} than of ${RATES}: 30, 7 days with one rate means 30 under it and 7 from it up.`,
    );
  } else if (rates.some((rate, i) => rate <= rates[i - 1])) {
    problems.error(method.place(RATES), `The ${RATES} do not rise.`, 'Write them from the lowest up.');
  }
  const days = delay === undefined ? deadlines : [delay];
  return days && { rates, days: days.map(Math.ceil) };
}
