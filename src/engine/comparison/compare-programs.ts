import type { Summaries } from '../results/summary.ts';
import { TAIL } from './interval.ts';
import { judge, type Judgement } from './judge.ts';
import { measure, outcomesOf, tonnesPerYear, type Measures } from './measures.ts';
import { sampleSizeWarning } from './sample-size.ts';

export interface ProgramComparison extends Measures {
  name: string;
  role: 'baseline' | 'reference' | 'alternative';
  /** Present for an alternative when the run has a reference. */
  judgement?: Judgement;
}

export interface Comparison {
  simulations: number;
  simulatedYears: number;
  referenceName?: string;
  marginPercent: number;
  /** Above 1, every interval is widened so that it holds at all of this many looks at once. */
  looks: number;
  /** Present when there are too few simulations to rely on. */
  warning?: string;
  /** In the order of `RunInfo.programs`. */
  programs: ProgramComparison[];
}

/** Each program's means with 95% intervals, and its verdict against the reference. */
export function comparePrograms({ info, simulations }: Summaries): Comparison {
  const { baseline, reference, marginPercent, periodYears, plannedLooks: looks = 1 } = info;
  const tail = TAIL / looks;
  const outcomes = info.programs.map((_, index) => outcomesOf(simulations.map((s) => s.programs[index])));
  const mitigation = (index: number) => tonnesPerYear(outcomes[index].mitigatedKg, periodYears);
  return {
    simulations: simulations.length,
    simulatedYears: simulations.length * periodYears,
    referenceName: reference === undefined ? undefined : info.programs[reference].name,
    marginPercent,
    looks,
    warning: sampleSizeWarning(simulations.length, periodYears),
    programs: info.programs.map((program, index) => {
      const role = index === baseline ? 'baseline' : index === reference ? 'reference' : 'alternative';
      return {
        name: program.name,
        role,
        ...measure(outcomes[index], program, periodYears, tail),
        judgement:
          role === 'alternative' && reference !== undefined
            ? judge(mitigation(index), mitigation(reference), marginPercent, tail)
            : undefined,
      };
    }),
  };
}
