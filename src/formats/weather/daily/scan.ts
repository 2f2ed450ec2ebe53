import { hasComponents, type Pass } from './passes.ts';
import { TileReader } from './tile-reader.ts';
import { tilesOf } from './tiles.ts';

/**
 * Takes the values at one time. `slots` says where in the list of cells each belongs. `ofFields` has each
 * field's own values, which for the wind are the components that `values` was made from.
 */
export type Visit = (time: number, slots: Int32Array, values: Float64Array, ofFields: Float64Array[]) => void;

/** Told how many values have been read since the last call. */
export type Advance = (values: number) => void;

export const valuesIn = ({ fields, times }: Pass, cells: number): number =>
  fields.length * times.length * cells;

/** Fills `speeds`. `Math.hypot` is many times slower. */
function toSpeeds([eastward, northward]: Float64Array[], speeds: Float64Array): Float64Array {
  for (let cell = 0; cell < eastward.length; cell++)
    speeds[cell] = Math.sqrt(eastward[cell] * eastward[cell] + northward[cell] * northward[cell]);
  return speeds;
}

/** Visits every time of a pass, a tile of cells at a time, so that each chunk is read once and let go. */
export async function scan(pass: Pass, cells: Int32Array, visit: Visit, advance?: Advance): Promise<void> {
  const { fields, times, steps } = pass;
  const lastSteps = steps.map((ofField) => ofField.reduce((a, b) => Math.max(a, b)));
  for (const slots of tilesOf(fields, cells)) {
    const tile = slots.map((slot) => cells[slot]);
    const readers = fields.map((field) => new TileReader(field, tile));
    const ofFields: Float64Array[] = [];
    const speeds = hasComponents(pass) ? new Float64Array(tile.length) : undefined;
    for (let at = 0; at < times.length; at++) {
      for (let field = 0; field < readers.length; field++) {
        if (!readers[field].has(steps[field][at]))
          await readers[field].load(steps[field][at], lastSteps[field]);
        ofFields[field] = readers[field].at(steps[field][at]);
      }
      visit(times[at], slots, speeds ? toSpeeds(ofFields, speeds) : ofFields[0], ofFields);
      advance?.(fields.length * slots.length);
    }
    for (const reader of readers) reader.release();
  }
}
