import type { Pass } from './passes.ts';
import { TileReader } from './tile-reader.ts';
import { tilesOf } from './tiles.ts';

/** Takes the values at one time. `slots` says where in the list of cells each belongs. */
export type Visit = (time: number, slots: Int32Array, values: Float64Array) => void;

/** Told how many values have been read since the last call. */
export type Advance = (values: number) => void;

export const valuesIn = ({ fields, times }: Pass, cells: number): number =>
  fields.length * times.length * cells;

/** Overwrites `eastward`. `Math.hypot` is many times slower. */
function toSpeeds(eastward: Float64Array, northward: Float64Array): void {
  for (let cell = 0; cell < eastward.length; cell++)
    eastward[cell] = Math.sqrt(eastward[cell] * eastward[cell] + northward[cell] * northward[cell]);
}

/** Visits every time of a pass, a tile of cells at a time, so that each chunk is read once and let go. */
export async function scan(pass: Pass, cells: Int32Array, visit: Visit, advance?: Advance): Promise<void> {
  const { fields, times, steps } = pass;
  const lastSteps = steps.map((ofField) => ofField.reduce((a, b) => Math.max(a, b)));
  for (const slots of tilesOf(fields, cells)) {
    const tile = slots.map((slot) => cells[slot]);
    const readers = fields.map((field) => new TileReader(field, tile));
    for (let at = 0; at < times.length; at++) {
      for (let field = 0; field < readers.length; field++)
        if (!readers[field].has(steps[field][at]))
          await readers[field].load(steps[field][at], lastSteps[field]);
      const values = readers[0].at(steps[0][at]);
      if (readers.length === 2) toSpeeds(values, readers[1].at(steps[1][at]));
      visit(times[at], slots, values);
      advance?.(fields.length * slots.length);
    }
    for (const reader of readers) reader.release();
  }
}
