import type { EpochDay } from '../../../common/dates.ts';
import { DayMeans, roundMean } from './day-means.ts';

function fromDegrees(eastward: number, northward: number): number {
  // Winds that cancel leave a trace of rounding, whose direction means nothing.
  if (roundMean(eastward) === 0 && roundMean(northward) === 0) return NaN;
  const towards = (Math.atan2(eastward, northward) * 180) / Math.PI;
  // Rounding comes first, or a hair west of north would be stored as 360.
  return roundMean(towards + 180) % 360;
}

/** The direction of the mean wind vector for each cell and day. A mean of angles would put 350° and 10° at 180°. */
export class WindDirections {
  private readonly eastward: DayMeans;
  private readonly northward: DayMeans;

  constructor(days: Int32Array, cells: number) {
    this.eastward = new DayMeans(days, cells);
    this.northward = new DayMeans(days, cells);
  }

  addStep(day: EpochDay, slots: Int32Array, [eastward, northward]: Float64Array[]): void {
    const dayIndex = this.eastward.indexOf(day);
    for (let cell = 0; cell < slots.length; cell++) {
      // One component alone would pull the mean towards its axis.
      if (Number.isNaN(eastward[cell] + northward[cell])) continue;
      this.eastward.add(slots[cell], dayIndex, eastward[cell], 1);
      this.northward.add(slots[cell], dayIndex, northward[cell], 1);
    }
  }

  /** Laid out as `DayMeans.finish` does. Add nothing afterwards. */
  finish(): Float32Array {
    // Rounded components would turn a light wind.
    const [degrees, northward] = [this.eastward, this.northward].map((means) => means.finish((mean) => mean));
    // In place of the eastward means, to spare an array.
    for (let at = 0; at < degrees.length; at++) degrees[at] = fromDegrees(degrees[at], northward[at]);
    return degrees;
  }
}
