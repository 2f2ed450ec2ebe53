import type { Place, ProblemList } from '../problem.ts';

type Values = Readonly<Record<string, unknown>>;

/** Why a value has no effect. */
export interface Reason {
  /** Ends the sentence "… has no effect:". */
  why: string;
  remedy: string;
}

/** Something that a parameter needs of the other values of its level, with what to say when it is not so. */
export interface Condition extends Reason {
  holds: (values: Values) => boolean;
}

export interface Applies {
  (values: Values): boolean;
  /** The first condition that fails. */
  unmet(values: Values): Condition | undefined;
}

export function onlyIf(...conditions: Condition[]): Applies {
  const unmet = (values: Values) => conditions.find(({ holds }) => !holds(values));
  return Object.assign((values: Values) => !unmet(values), { unmet });
}

export const MOBILE: Condition = {
  holds: (method) => method.deployment_type !== 'stationary',
  why: 'a stationary method reads every day, with no crews or surveys',
  remedy: 'Remove it, or make the method mobile.',
};

export const warnOfNoEffect = (place: Place, subject: string, reason: Reason, problems: ProblemList): void =>
  problems.warn(place, `${subject} has no effect: ${reason.why}.`, reason.remedy);
