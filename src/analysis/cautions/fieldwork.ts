import { quote } from '../../common/suggest.ts';
import { counted, grouped } from '../../common/wording.ts';
import {
  ABANDONED_AFTER_DAYS,
  type Caution,
  type MethodInfo,
  type MethodTotals,
} from '../../engine/summary.ts';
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
  const { leftWaiting, sitesQueued } = method;
  const follower = `${quote(method.name)}, which has ${counted(method.crews, 'crew')}`;
  const remedy = 'Raise its crew_count, or check its weather limits, months and years.';
  const left = `At the end, ${about(leftWaiting / simulations)} flagged sites (${percent(leftWaiting / sitesQueued)} of all) have waited over ${ABANDONED_AFTER_DAYS} days`;
  const isAbandoning = leftWaiting > MOST_MISSED * sitesQueued;
  if (meanWait(method) > LONGEST_WAIT_DAYS) {
    const message = `Flags wait ${about(meanWait(method))} days on average for follow-up by ${follower}.`;
    return [{ message: isAbandoning ? `${message} ${left}.` : message, remedy }];
  }
  return isAbandoning ? [{ message: `${left}, and never get their follow-up by ${follower}.`, remedy }] : [];
}

/** Methods that do nothing for a program. In the reference, they lower the bar. */
export const idleMethodCautions = (subject: Subject): Caution[] =>
  methodsOf(subject).flatMap(({ name, isFollowUp, scale, surveys, flags }) => {
    if (isFollowUp) return [];
    if (surveys === 0)
      return {
        message: `${quote(name)} made 0 surveys.`,
        remedy: 'Check its frequency, months, years and sites.',
      };
    if (scale === 'component' || flags > 0) return [];
    return {
      message: `${quote(name)} flagged 0 sites.`,
      remedy: 'Check its detection limit, thresholds, proportion and follow-up.',
    };
  });

/** Where a program's crews did not do what it asks of them. */
export const fieldworkCautions = (subject: Subject): Caution[] =>
  methodsOf(subject).flatMap((method) =>
    (method.isFollowUp ? ofFollowUp : ofSchedule)(method, subject.simulations),
  );
