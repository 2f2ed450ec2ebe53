import { quote } from '../../common/suggest.ts';
import { counted } from '../../common/wording.ts';
import { isOfOlderModel, MODEL_VERSION } from '../../engine/model.ts';
import type { Caution } from '../../engine/summary.ts';
import type { Judgement } from '../verdicts/judge.ts';
import { fieldworkCautions, idleMethodCautions } from './fieldwork.ts';
import { largeLeakCautions } from './large-leaks.ts';
import type { Subject } from './subject.ts';
import { unequalCautions } from './unequal.ts';

/** A reference that has methods and completes no survey is no standard to judge by. */
export const isIdle = ({ work }: Subject): boolean =>
  work.length > 0 && work.every(({ surveys }) => surveys === 0);

const ofProgram = (subject: Subject): Caution[] => [
  ...fieldworkCautions(subject),
  ...(subject.info.review?.ofPrograms[subject.program] ?? []),
];

function ofReference(reference: Subject): Caution[] {
  const { info, program, work, mitigatedKg } = reference;
  const subject = `the reference, ${quote(info.programs[program].name)},`;
  if (isIdle(reference)) {
    const message = `There is no verdict: ${subject} has ${counted(work.length, 'method')} but completed 0 surveys.`;
    const remedy =
      'Give it a scheduled method, and check its is_follow_up, months, years, sites and weather limits.';
    return [{ message, remedy }];
  }
  const own = [...idleMethodCautions(reference), ...ofProgram(reference)].map(({ message, remedy }) => ({
    message: `In the reference: ${message}`,
    remedy,
  }));
  if (mitigatedKg > 0 || program === info.baseline) return own;
  const message = `Almost any program is equivalent, since ${subject} cuts 0 t of methane or less.`;
  return [
    { message, remedy: 'Check its methods’ detection limits and follow-up, and the baseline.' },
    ...own,
  ];
}

/** The cautions that bear on every verdict of a run: those of the reference, and of the world that all programs share. */
export function sharedCautions(
  { info, simulations }: Pick<Subject, 'info' | 'simulations'>,
  reference?: Subject,
): Caution[] {
  const { modelVersion, review } = info;
  const outdated = {
    message: `These results were made by model ${modelVersion}, which has faults that can change a verdict, and were not checked for other cautions.`,
    remedy: `Run the scenario again, with model ${MODEL_VERSION}.`,
  };
  return [
    ...(isOfOlderModel(info) ? [outdated] : []),
    ...(reference ? ofReference(reference) : []),
    ...(review ? [...review.ofSites, ...largeLeakCautions(review.leakSizes, simulations)] : []),
  ];
}

/** A program's own cautions. `reference` is given for one that is compared with it. */
export const ownCautions = (subject: Subject, reference?: Subject, judgement?: Judgement): Caution[] => [
  ...ofProgram(subject),
  ...(reference ? unequalCautions(subject, reference, judgement) : []),
];

export const cautionText = ({ message, remedy }: Caution): string => `${message} ${remedy}`;
