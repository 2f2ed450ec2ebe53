import type { KindInfo, Summaries } from '../../engine/summary.ts';
import { estimateMean, scaled, TAIL } from '../intervals/interval.ts';
import { estimateRatio } from '../intervals/ratio.ts';
import { tonnesPerYear, type Measures } from '../verdicts/measures.ts';

export type KindMeasures = KindInfo &
  Pick<Measures, 'emittedTonnesPerYear' | 'mitigationTonnesPerYear' | 'mitigationPercent'>;

/** For each program, what each kind of emission released and how much of it was cut. */
export function measureKinds({ info, simulations }: Summaries): KindMeasures[][] {
  const tail = TAIL / (info.plannedLooks ?? 1);
  const kgOf = (program: number, kind: number) =>
    Float64Array.from(simulations, ({ programs }) => programs[program].kindKg[kind]);
  return info.programs.map((_, program) =>
    info.kinds.map((kind, index) => {
      const [emitted, baseline] = [kgOf(program, index), kgOf(info.baseline, index)];
      const mitigated = baseline.map((kg, i) => kg - emitted[i]);
      return {
        ...kind,
        emittedTonnesPerYear: estimateMean(tonnesPerYear(emitted, info.periodYears), tail),
        mitigationTonnesPerYear: estimateMean(tonnesPerYear(mitigated, info.periodYears), tail),
        mitigationPercent: scaled(estimateRatio(mitigated, baseline, tail), 100),
      };
    }),
  );
}
