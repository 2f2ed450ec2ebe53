import { TAIL } from '../comparison/interval.ts';
import { judge, type Judgement } from '../comparison/judge.ts';
import { measure, tonnesPerYear, type Measures } from '../comparison/measures.ts';
import type { Problem } from '../problem.ts';
import type { PointValues } from './points.ts';
import type { TrialResult } from './run-trials.ts';
import type { Study } from './study.ts';
import type { Trial } from './trials.ts';
import type { VariableInfo } from './variable.ts';

export interface ProgramResult extends Measures {
  name: string;
  /** Its place among the scenario's programs, which gives its colour. */
  index: number;
  judgement?: Judgement;
}

export interface PointResult {
  values: PointValues;
  /** 0 until the point has been run, and for one whose values are invalid. */
  simulations: number;
  /** The studied programs. */
  programs: ProgramResult[];
  reference?: ProgramResult;
  /** The errors and warnings that the point's values bring, beyond those of the scenario. */
  problems: Problem[];
}

/** A candidate's test on simulations that played no part in choosing it. */
export interface Confirmation {
  /** An index into the study's points. */
  point: number;
  firstSimulation: number;
  simulations: number;
  /** Under the name that it gets when it is added to the scenario. */
  program: ProgramResult;
  reference: ProgramResult;
}

/** A study's results so far, as plain data that is read without the scenario. */
export interface StudyResult {
  /** With the seed that was used. */
  study: Study & { seed: number };
  /** For each axis. */
  variables: VariableInfo[];
  baseline: number;
  referenceName?: string;
  marginPercent: number;
  /** What the reader must know to take the results rightly. */
  notes: Problem[];
  /** In the order of `pointsOf`. */
  points: PointResult[];
  /** A search's tests, in order. Only the last can have passed. */
  confirmations: Confirmation[];
  /** False while it runs, and if it was stopped. */
  complete: boolean;
}

export type TrialRun = NonNullable<TrialResult['run']>;

/** A trial's means, judged against the same simulations of `reference` if that is given. */
export function programResult(
  { program: index }: Trial,
  { info, outcomes }: TrialRun,
  reference?: TrialRun,
  tail = TAIL,
): ProgramResult {
  const { periodYears, marginPercent, programs } = info;
  const mitigation = (kg: Float64Array) => tonnesPerYear(kg.subarray(0, outcomes.cost.length), periodYears);
  return {
    name: programs[index].name,
    index,
    ...measure(outcomes, programs[index], periodYears, tail),
    judgement:
      reference &&
      judge(
        mitigation(outcomes.mitigatedKg),
        mitigation(reference.outcomes.mitigatedKg),
        marginPercent,
        tail,
      ),
  };
}

/** The candidate that a search found and confirmed. */
export const winnerOf = ({ confirmations }: StudyResult): Confirmation | undefined =>
  confirmations.find(({ program }) => program.judgement?.verdict === 'equivalent');
