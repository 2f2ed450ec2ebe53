import type { Role } from '../fields/coordinates.ts';
import type { Field } from '../fields/field.ts';

/** How many values are read at a time, unless one chunk of the file holds more. */
export const BLOCK_VALUES = 1 << 20;

/** A run of values in one piece is cut into blocks that are each one stretch of the file. */
function blocksOfRun(shape: number[]): number[] {
  let room = BLOCK_VALUES;
  const inward = shape.toReversed().map((size) => {
    const taken = Math.max(1, Math.min(size, room));
    room = Math.floor(room / size);
    return taken;
  });
  return inward.reverse();
}

/** The length of a field's chunks along a coordinate. */
export function chunkLength({ variable, axes }: Field, role: Role): number {
  const axis = axes[role];
  if (axis < 0) return 1;
  return Math.max(1, Math.min(variable.shape[axis], (variable.chunks ?? blocksOfRun(variable.shape))[axis]));
}

/** Numbers the stretches of an axis, cutting only where the chunks of every field end. */
function bandsOf(fields: Field[], role: Role, fileIndices: (field: Field) => Int32Array): Int32Array {
  const chunks = fields.map((field) => {
    const length = chunkLength(field, role);
    return fileIndices(field).map((index) => Math.floor(index / length));
  });
  // A chunk at the date line of a 0 to 360 grid lies at both ends of the axis.
  const bands = new Int32Array(chunks[0].length);
  const bandOfChunk = new Map<number, number>();
  for (let at = 0; at < bands.length; at++) {
    const isCut = chunks.every((chunk) => chunk[at] !== chunk[at - 1]);
    bands[at] = isCut ? (bandOfChunk.get(chunks[0][at]) ?? at) : bands[at - 1];
    bandOfChunk.set(chunks[0][at], bands[at]);
  }
  return bands;
}

/** Groups positions in `cells` so that no two groups share a chunk of any of the fields. */
export function tilesOf(fields: Field[], cells: Int32Array): Int32Array[] {
  const rowBands = bandsOf(fields, 'latitude', ({ grid }) => grid.fileRows);
  const columnBands = bandsOf(fields, 'longitude', ({ grid }) => grid.fileColumns);
  const width = columnBands.length;
  const tiles = new Map<number, number[]>();
  cells.forEach((cell, slot) => {
    const key = rowBands[Math.floor(cell / width)] * width + columnBands[cell % width];
    const tile = tiles.get(key);
    if (tile) tile.push(slot);
    else tiles.set(key, [slot]);
  });
  return Array.from(tiles.values(), (tile) => Int32Array.from(tile));
}
