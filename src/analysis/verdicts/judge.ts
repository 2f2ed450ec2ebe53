import { estimateMean, scaled, TAIL, type Estimate, type Interval } from '../intervals/interval.ts';
import { estimateRatio } from '../intervals/ratio.ts';

export type Verdict = 'equivalent' | 'not equivalent' | 'undecided';

/** A program's mitigation less the reference's, simulation by simulation. */
export interface Judgement {
  differenceTonnesPerYear: Estimate;
  /** As a share of the reference's mitigation. The verdict sets this interval against the margin. */
  differencePercent: Estimate;
  /** The share of simulations, from 0 to 1, in which the program mitigates at least as much. */
  shareAtLeastAsGood: number;
  verdict: Verdict;
}

/** Sums taken in another order differ by less than this share, and no leak is so small. */
const ROUNDING = 1e-11;

function verdictOf(interval: Interval | undefined, passMark: number, failMark = passMark): Verdict {
  if (interval && interval.low >= passMark) return 'equivalent';
  return interval && interval.high < failMark ? 'not equivalent' : 'undecided';
}

/** Judges paired mitigations, in tonnes a year. */
export function judge(
  program: Float64Array,
  reference: Float64Array,
  marginPercent: number,
  tail = TAIL,
): Judgement {
  const differences = program.map((tonnes, i) =>
    Math.abs(tonnes - reference[i]) <= ROUNDING * Math.abs(tonnes) ? 0 : tonnes - reference[i],
  );
  const differenceTonnesPerYear = estimateMean(differences, tail);
  const differencePercent = scaled(estimateRatio(differences, reference, tail), 100);
  // Where the reference may mitigate nothing, the margin lies between 0 tonnes and this.
  const widestMargin = () =>
    (marginPercent / 100) * Math.max(0, estimateMean(reference, tail).interval?.high ?? 0);
  return {
    differenceTonnesPerYear,
    differencePercent,
    shareAtLeastAsGood: differences.filter((tonnes) => tonnes >= 0).length / differences.length,
    verdict: differencePercent.interval
      ? verdictOf(differencePercent.interval, -marginPercent)
      : verdictOf(differenceTonnesPerYear.interval, 0, -widestMargin()),
  };
}
