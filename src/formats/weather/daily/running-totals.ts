import type { Field } from '../fields/field.ts';
import { DAY_SECONDS, dayOf, HOUR_SECONDS } from '../fields/times.ts';
import { SAME_PLACE, spacingOf } from '../grid/grid.ts';
import { DaySums } from './day-sums.ts';

const LAND_GRID_DEGREES = 0.1;
/** A running total can dip by this much, in mm, through the rounding in GRIB. */
const NOISE_MM = 0.002;
/** Hourly amounts that rise this often and never fall are beyond chance. */
const RISES_BEYOND_CHANCE = 12;

/** The last total seen in each cell. It outlives a file, because midnight continues the file before. */
export interface LastTotals {
  times: Float64Array;
  millimetres: Float64Array;
}

/**
 * Reads depths of precipitation as ERA5-Land gives them: totals since 00:00 UTC, where 00:00 itself holds
 * the whole day before. No attribute tells these from ERA5's hourly amounts, so this also gathers the
 * evidence: within a day, a running total never falls.
 */
export class RunningTotals {
  readonly sums: DaySums;
  private readonly field: Field;
  private readonly last: LastTotals;
  private readonly noise: number;
  private readonly risingTimes = new Set<number>();
  private hasFallen = false;

  constructor(field: Field, days: Int32Array, last: LastTotals) {
    this.field = field;
    this.last = last;
    this.sums = new DaySums(
      Int32Array.from(new Set([...days.map((day) => day - 1), ...days])),
      last.times.length,
    );
    // Two files are packed on different scales, so the same total can differ by a unit between them.
    this.noise = NOISE_MM + (field.variable.type.startsWith('float') ? 0 : 2 * Math.abs(field.packing.scale));
  }

  add(time: number, slots: Int32Array, totals: Float64Array): void {
    if (this.hasFallen) return;
    const { times, millimetres } = this.last;
    const midnight = dayOf(time - 1) * DAY_SECONDS;
    const endsDay = time === midnight + DAY_SECONDS;
    const [stampedDay, coveredDay] = [this.sums.startOf(dayOf(time)), this.sums.startOf(dayOf(midnight))];
    let hasRisen = false;
    for (let cell = 0; cell < slots.length; cell++) {
      const slot = slots[cell];
      if (Number.isNaN(totals[cell])) continue;
      const continues = times[slot] > midnight && times[slot] < time;
      const amount = totals[cell] - (continues ? millimetres[slot] : 0);
      const hours = (time - (continues ? times[slot] : midnight)) / HOUR_SECONDS;
      // The hour to midnight counts in the day of its time stamp, as in ERA5. A longer stretch does not.
      this.sums.add((hours > 1 ? coveredDay : stampedDay) + slot, Math.max(0, amount), hours);
      times[slot] = time;
      millimetres[slot] = totals[cell];
      if (!continues) continue;
      if (amount < -this.noise) this.hasFallen = true;
      if (amount > this.noise && !endsDay) hasRisen = true;
    }
    if (hasRisen) this.risingTimes.add(time);
  }

  /** Whether the values are running totals. Where they hardly say, ERA5-Land's grid decides. */
  get areLikely(): boolean {
    if (this.hasFallen) return false;
    const { latitudes, longitudes } = this.field.grid;
    const spacing = spacingOf(latitudes) ?? spacingOf(longitudes) ?? NaN;
    return Math.abs(spacing - LAND_GRID_DEGREES) < SAME_PLACE || this.risingTimes.size >= RISES_BEYOND_CHANCE;
  }
}
