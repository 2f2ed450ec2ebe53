import type { Caution, MethodInfo, MethodTotals } from '../results/summary.ts';
import { quote } from '../suggest.ts';
import { counted, grouped } from '../wording.ts';
import { meanWait, methodsOf, type Subject } from './subject.ts';
import { about, percent } from './wording.ts';

const MOST_MISSED = 0.01;
const MOST_LATE = 0.1;
const LONGEST_WAIT_DAYS = 14;

function ofSchedule(method: MethodInfo & MethodTotals, simulations: number): Caution[] {
  const { name, crews, surveysRequired } = method;
  const [missed, late] = [method.surveysMissed / simulations, method.surveysLate / simulations];
  const part = (count: number) =>
    `${about(count)} of its ${grouped(surveysRequired)} surveys (${percent(count / surveysRequired)})`;
  const remedy = `Raise its crew_count above ${grouped(crews)}, or check its weather limits, months and workday.`;
  if (missed > MOST_MISSED * surveysRequired)
    return [{ message: `${quote(name)} missed ${part(missed)}.`, remedy }];
  if (late <= MOST_LATE * surveysRequired) return [];
  return [{ message: `${quote(name)} made ${part(late)} only after the next had fallen due.`, remedy }];
}

function ofFollowUp(method: MethodInfo & MethodTotals, simulations: number): Caution[] {
  if (meanWait(method) <= LONGEST_WAIT_DAYS) return [];
  const left = Math.round(method.leftWaiting / simulations);
  const unanswered =
    left > 0 ? `, and ${counted(left, 'site')} still ${left > 1 ? 'wait' : 'waits'} at the end` : '';
  return [
    {
      message: `Flags wait ${about(meanWait(method))} days on average for follow-up by ${quote(method.name)}, which has ${counted(method.crews, 'crew')}${unanswered}.`,
      remedy: 'Raise its crew_count, or check its weather limits, months and years.',
    },
  ];
}

/** Where a program's crews did not do what it asks of them. */
export const fieldworkCautions = (subject: Subject): Caution[] =>
  methodsOf(subject).flatMap((method) =>
    (method.isFollowUp ? ofFollowUp : ofSchedule)(method, subject.simulations),
  );
