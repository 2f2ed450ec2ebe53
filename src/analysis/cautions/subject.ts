import type { MethodInfo, MethodTotals, RunInfo } from '../../engine/summary.ts';

/** One program's simulations, as far as cautions need them. */
export interface Subject {
  info: RunInfo;
  /** An index into `info.programs`. */
  program: number;
  simulations: number;
  /** For each of its methods, summed over the simulations. */
  work: MethodTotals[];
  /** The mean. */
  mitigatedKg: number;
}

export function addWork(a: MethodTotals[], b: MethodTotals[]): MethodTotals[] {
  return b.map((totals, method) => {
    const sums = { ...totals };
    for (const key of Object.keys(sums) as (keyof MethodTotals)[]) sums[key] += a[method]?.[key] ?? 0;
    return sums;
  });
}

export const methodsOf = ({ info, program, work }: Subject): (MethodInfo & MethodTotals)[] =>
  work.map((totals, method) => ({ ...info.programs[program].methods[method], ...totals }));

/** The mean days that a site stood in a method's queue. */
export const meanWait = ({ daysWaited, sitesQueued }: MethodTotals): number => daysWaited / sitesQueued || 0;
