import { grouped } from '../../common/wording.ts';
import type { Estimate } from '../intervals/interval.ts';
import type { Judgement } from '../verdicts/judge.ts';
import type { Comparison, ProgramComparison } from './compare-programs.ts';

type Context = Pick<Comparison, 'referenceName' | 'marginPercent' | 'simulations'>;

/** Three digits, or as many more as it takes not to read as `mark`, on which the verdict turns. */
function rounded(value: number, mark = NaN): string {
  let digits = 3;
  while (digits < 15 && value !== mark && Number(value.toPrecision(digits)) === mark) digits++;
  const size = Math.abs(value);
  return size >= 10 ** digits ? grouped(size, 0) : grouped(Number(size.toPrecision(digits)));
}

function amount({ mean, interval }: Estimate, unit: string, mark: number): string {
  const change = (value: number) => `${rounded(value, mark)}${unit} ${value < 0 ? 'less' : 'more'}`;
  const range = interval && ` (95% interval: from ${change(interval.low)} to ${change(interval.high)})`;
  return `${change(mean)} methane${range ?? ''}`;
}

function evidence({ differencePercent, differenceTonnesPerYear }: Judgement, context: Context): string {
  const { mean, interval } = differenceTonnesPerYear;
  if (mean === 0 && interval?.high === 0) return 'it cuts exactly as much methane in every simulation';
  return differencePercent.interval || (!interval && !Number.isNaN(differencePercent.mean))
    ? `it cuts ${amount(differencePercent, '%', -context.marginPercent)}`
    : `each year it cuts ${amount(differenceTonnesPerYear, ' t', 0)}`;
}

/** A program's verdict and the evidence for it, in plain words. Undefined for a program that is not judged. */
export function verdictSentence(
  { name, judgement }: Pick<ProgramComparison, 'name' | 'judgement'>,
  context: Context,
): string | undefined {
  const { referenceName, marginPercent, simulations } = context;
  if (!judgement || simulations === 0) return undefined;
  const standard = `${referenceName}${marginPercent > 0 ? ` within a margin of ${marginPercent}%` : ''}`;
  const why = evidence(judgement, context);
  if (judgement.verdict !== 'undecided') return `${name} is ${judgement.verdict} to ${standard}: ${why}.`;
  const next = simulations === 1 ? 'One simulation cannot settle it.' : 'More simulations may settle it.';
  return `It is undecided whether ${name} is equivalent to ${standard}: ${why}. ${next}`;
}

/** How the intervals were made, for a footnote. */
export function intervalNote({ simulations, looks }: Pick<Comparison, 'simulations' | 'looks'>): string {
  if (simulations < 2) return 'One simulation gives no interval.';
  const method = `Intervals are 95% confidence intervals for the long-run mean, from ${grouped(simulations)} simulations in which all programs meet the same emissions: Student's t, widened for skewness and for one more simulation as extreme as any seen.`;
  return looks > 1
    ? `${method} The run could stop once its verdicts were settled, so they are widened to hold at all ${looks} planned looks at once.`
    : method;
}
