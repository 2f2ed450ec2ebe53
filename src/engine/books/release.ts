import { KG_PER_GRAM_SECOND_DAY } from '../../common/units.ts';
import type { Emissions } from '../emissions/draw-emissions.ts';
import { emittingDaysBy } from '../emissions/intermittency.ts';
import type { Model } from '../model.ts';
import { filled, floats, ints } from '../scratch.ts';

/** The simulated days on which an emission emits, if it ends on day `end`. */
export function daysEmitting(
  { sources, period }: Model,
  emissions: Emissions,
  emission: number,
  end: number,
): number {
  const start = emissions.start[emission];
  const source = emissions.source[emission];
  const before = start < 0 ? emittingDaysBy(sources, source, -start) : 0;
  const days = emittingDaysBy(sources, source, Math.min(end, period.dayCount) - start) - before;
  if (!sources.someTimed || days === 0) return days;
  const hasEnded = end === emissions.naturalEnd[emission] && end <= period.dayCount;
  return days - (start < 0 ? 0 : emissions.lead[emission]) - (hasEnded ? emissions.trail[emission] : 0);
}

export const emittedKg = (model: Model, emissions: Emissions, emission: number, end: number): number =>
  daysEmitting(model, emissions, emission, end) * emissions.rate[emission] * KG_PER_GRAM_SECOND_DAY;

/** The methane that a set of emissions releases, kept as each day's change from the day before. */
export class Release {
  private readonly model: Model;
  private readonly emissions: Emissions;
  private readonly rateChange: Float64Array;
  private readonly emittingChange: Int32Array;

  /** Starts empty, or as a copy of `from`. */
  constructor(model: Model, emissions: Emissions, from?: Release) {
    this.model = model;
    this.emissions = emissions;
    this.rateChange = filled(floats(model.period.dayCount + 1), from?.rateChange);
    this.emittingChange = filled(ints(model.period.dayCount + 1), from?.emittingChange);
  }

  /** Adds what an emission releases from day `from` up to its natural end or, with `sign` -1, takes it away. */
  add(emission: number, from: number, sign: 1 | -1): void {
    const { sources, period } = this.model;
    const start = this.emissions.start[emission];
    const source = this.emissions.source[emission];
    const rate = sign * this.emissions.rate[emission];
    const first = Math.max(0, from);
    const end = Math.min(period.dayCount, this.emissions.naturalEnd[emission]);
    if (sources.someTimed && first < end) {
      const { lead, trail, naturalEnd } = this.emissions;
      if (first === start) this.addDays(start, start + 1, -rate * lead[emission], 0);
      if (end === naturalEnd[emission]) this.addDays(end - 1, end, -rate * trail[emission], 0);
    }
    if (sources.restingDays[source] === 0) return this.addDays(first, end, rate, sign);
    const emitting = sources.emittingDays[source];
    const cycle = emitting + sources.restingDays[source];
    for (let resumes = first - ((first - start) % cycle); resumes < end; resumes += cycle) {
      this.addDays(Math.max(first, resumes), Math.min(end, resumes + emitting), rate, sign);
    }
  }

  dailyKg(): Float64Array {
    const kg = floats(this.model.period.dayCount);
    const { emittingChange, rateChange } = this;
    for (let day = 0, rate = 0, emitting = 0; day < kg.length; day++) {
      emitting += emittingChange[day];
      // With nothing emitting the rate is exactly 0, whatever rounding the running sum has left.
      rate = emitting === 0 ? 0 : rate + rateChange[day];
      kg[day] = rate > 0 ? rate * KG_PER_GRAM_SECOND_DAY : 0;
    }
    return kg;
  }

  private addDays(from: number, to: number, rate: number, sign: number): void {
    if (from >= to) return;
    this.rateChange[from] += rate;
    this.rateChange[to] -= rate;
    this.emittingChange[from] += sign;
    this.emittingChange[to] -= sign;
  }
}
