import type { EpochDay } from '../../../common/dates.ts';

/** Means keep four decimals, so that 273.15 K in single precision is 0 °C and meets a bound of 0. */
const PRECISION = 1e4;

/** Adding 0 turns -0 into 0. */
export const roundMean = (mean: number): number => Math.round(mean * PRECISION) / PRECISION + 0;

/** Weighted means for each cell and day. Only the day that a cell is at is summed in double precision. */
export class DayMeans {
  private readonly days: Int32Array;
  private readonly indices: Map<EpochDay, number>;
  private readonly means: Float32Array;
  private readonly weights: Float32Array;
  private readonly openDays: Int32Array;
  private readonly openSums: Float64Array;
  private readonly openWeights: Float64Array;
  private isEmpty = true;

  constructor(days: Int32Array, cells: number) {
    this.days = days;
    this.indices = new Map(Array.from(days, (day, index) => [day, index]));
    this.means = new Float32Array(days.length * cells);
    this.weights = new Float32Array(days.length * cells);
    this.openDays = new Int32Array(cells).fill(-1);
    this.openSums = new Float64Array(cells);
    this.openWeights = new Float64Array(cells);
  }

  /** -1 for a day that is not kept. */
  indexOf(day: EpochDay): number {
    return this.indices.get(day) ?? -1;
  }

  add(slot: number, dayIndex: number, amount: number, weight: number): void {
    if (this.openDays[slot] !== dayIndex) {
      this.closeDay(slot);
      this.openDays[slot] = dayIndex;
      this.isEmpty = false;
    }
    this.openSums[slot] += amount;
    this.openWeights[slot] += weight;
  }

  /** Adds the values of one step, each no lower than `least`. */
  addStep(day: EpochDay, slots: Int32Array, values: Float64Array, least: number, weight = 1): void {
    const dayIndex = this.indexOf(day);
    for (let cell = 0; cell < slots.length; cell++) {
      const value = values[cell];
      if (!Number.isNaN(value)) this.add(slots[cell], dayIndex, value < least ? least : value, weight);
    }
  }

  /** Both together, in one of the two. `other` has all or some of these days. */
  merge(other: DayMeans): DayMeans {
    // Memory that is never written is never taken, so this spares a copy where there is one file.
    if (this.isEmpty && other.days.length === this.days.length) return other;
    const dayIndices = other.days.map((day) => this.indexOf(day));
    for (let slot = 0, at = 0; slot < this.openDays.length; slot++) {
      other.closeDay(slot);
      for (let day = 0; day < dayIndices.length; day++, at++)
        this.add(slot, dayIndices[day], other.means[at] * other.weights[at], other.weights[at]);
    }
    return this;
  }

  private closeDay(slot: number): void {
    const { means, weights } = this;
    if (this.openWeights[slot] > 0 && this.openDays[slot] >= 0) {
      const at = slot * this.days.length + this.openDays[slot];
      const weight = weights[at] + this.openWeights[slot];
      means[at] = (means[at] * weights[at] + this.openSums[slot]) / weight;
      weights[at] = weight;
    }
    this.openSums[slot] = 0;
    this.openWeights[slot] = 0;
  }

  /** The means at `slot * days.length + dayIndex`, NaN where nothing was added. Add nothing afterwards. */
  finish(round = roundMean): Float32Array {
    const { means, weights } = this;
    this.openDays.forEach((_, slot) => this.closeDay(slot));
    for (let at = 0; at < means.length; at++) means[at] = weights[at] > 0 ? round(means[at]) : NaN;
    return means;
  }
}
