import type { Field } from '../fields/field.ts';
import { unpack } from '../fields/packing.ts';
import { discard, product, stridesOf, type Values } from '../netcdf/dataset.ts';
import { BLOCK_VALUES, chunkLength } from './tiles.ts';

const MOST_CHUNKS_PER_READ = 1000;

/** Gives a field's values in some cells, step by step. It reads ahead in blocks that end where chunks do. */
export class TileReader {
  private readonly field: Field;
  private readonly start: number[];
  private readonly count: number[];
  private readonly rows: Int32Array;
  private readonly columns: Int32Array;
  private readonly blockSteps: number;
  private readonly values: Float64Array;
  private block: Values = [];
  private offsets: Int32Array = new Int32Array();
  private stepStride = 0;
  private versionStride = 0;
  private firstStep = 0;
  private endStep = 0;

  constructor(field: Field, cells: Int32Array) {
    const { axes, grid, variable } = field;
    this.field = field;
    this.start = variable.shape.map(() => 0);
    this.count = [...variable.shape];
    const width = grid.longitudes.length;
    this.rows = this.narrow(
      axes.latitude,
      cells.map((cell) => grid.fileRows[Math.floor(cell / width)]),
    );
    this.columns = this.narrow(
      axes.longitude,
      cells.map((cell) => grid.fileColumns[cell % width]),
    );
    const chunkSteps = chunkLength(field, 'time');
    const valuesPerStep = product(this.count) / field.times.length;
    // The library keeps a record for every chunk of a read, so many tiny chunks are also read in parts.
    const chunks = Math.min(MOST_CHUNKS_PER_READ, Math.floor(BLOCK_VALUES / valuesPerStep / chunkSteps));
    this.blockSteps = chunkSteps * Math.max(1, chunks);
    this.values = new Float64Array(cells.length);
  }

  /** Shrinks the box along an axis to the indices given, and returns them counted from its edge. */
  private narrow(axis: number, indices: Int32Array): Int32Array {
    if (axis < 0) return indices;
    const least = indices.reduce((a, b) => Math.min(a, b));
    this.start[axis] = least;
    this.count[axis] = indices.reduce((a, b) => Math.max(a, b)) - least + 1;
    return indices.map((index) => index - least);
  }

  has(step: number): boolean {
    return step >= this.firstStep && step < this.endStep;
  }

  release(): void {
    discard(this.block);
    this.block = [];
  }

  /** Reads the rest of the block that holds `step`, going no further than `lastStep`. */
  async load(step: number, lastStep: number): Promise<void> {
    const { axes, variable } = this.field;
    this.firstStep = step;
    this.endStep = Math.min(lastStep + 1, step - (step % this.blockSteps) + this.blockSteps);
    if (axes.time >= 0) [this.start[axes.time], this.count[axes.time]] = [step, this.endStep - step];
    this.release();
    this.block = await variable.read(this.start, this.count);
    const strides = stridesOf(this.count);
    const [rowStride = 0, columnStride = 0] = [strides[axes.latitude], strides[axes.longitude]];
    this.offsets = this.rows.map((row, at) => row * rowStride + this.columns[at] * columnStride);
    this.stepStride = strides[axes.time] ?? 0;
    this.versionStride = strides[axes.expver] ?? 0;
  }

  /** The value in each cell at a loaded step, NaN where missing. The array is reused. */
  at(step: number): Float64Array {
    const { block, offsets, values } = this;
    const { packing, axes } = this.field;
    const base = (step - this.firstStep) * this.stepStride;
    for (let cell = 0; cell < values.length; cell++) values[cell] = block[base + offsets[cell]];
    unpack(values, packing);
    for (let version = 1; version < (this.count[axes.expver] ?? 1) && values.includes(NaN); version++) {
      const later = values.map((_, cell) => block[base + version * this.versionStride + offsets[cell]]);
      unpack(later, packing).forEach((value, cell) => {
        if (Number.isNaN(values[cell])) values[cell] = value;
      });
    }
    return values;
  }
}
