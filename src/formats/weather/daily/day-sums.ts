import type { EpochDay } from '../../../engine/dates.ts';

/** Means keep four decimals, so that 273.15 K in single precision is 0 °C and meets a bound of 0. */
const PRECISION = 1e4;

/** Running weighted sums for each day and cell. */
export class DaySums {
  private readonly cells: number;
  private readonly indexOfDay: Map<EpochDay, number>;
  private readonly sums: Float64Array;
  private readonly weights: Float32Array;

  constructor(days: Int32Array, cells: number) {
    this.cells = cells;
    this.indexOfDay = new Map(Array.from(days, (day, index) => [day, index]));
    this.sums = new Float64Array(days.length * cells);
    this.weights = new Float32Array(days.length * cells);
  }

  /** Where the cells of a day begin, or -1 for a day that is not kept. */
  startOf(day: EpochDay): number {
    const index = this.indexOfDay.get(day);
    return index === undefined ? -1 : index * this.cells;
  }

  add(at: number, amount: number, weight: number): void {
    this.sums[at] += amount;
    this.weights[at] += weight;
  }

  /** Adds the values of one step, each no lower than `least`. */
  addStep(day: EpochDay, slots: Int32Array, values: Float64Array, least: number, weight = 1): void {
    const start = this.startOf(day);
    for (let cell = 0; cell < slots.length; cell++)
      if (!Number.isNaN(values[cell])) this.add(start + slots[cell], Math.max(least, values[cell]), weight);
  }

  addAll(other: DaySums): void {
    for (const day of other.indexOfDay.keys()) {
      const [to, from] = [this.startOf(day), other.startOf(day)];
      for (let cell = 0; to >= 0 && cell < this.cells; cell++)
        this.add(to + cell, other.sums[from + cell], other.weights[from + cell]);
    }
  }

  /** At `cell * days + dayIndex`; NaN where nothing was added. */
  means(): Float32Array {
    const { cells, sums, weights } = this;
    const days = this.indexOfDay.size;
    const means = new Float32Array(sums.length);
    for (let day = 0, at = 0; day < days; day++)
      for (let cell = 0; cell < cells; cell++, at++)
        means[cell * days + day] = Math.round((sums[at] / weights[at]) * PRECISION) / PRECISION + 0;
    return means;
  }
}
