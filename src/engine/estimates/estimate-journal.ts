import { addRow, emptyRows } from '../../common/rows.ts';
import type { Model, Program } from '../model.ts';

/** The method of the two zeros that open and close each unit's readings. */
export const NO_METHOD = -1;

/** The readings behind an estimate. A unit is a site or, for an estimate by component, a component. */
export class EstimateJournal {
  /**
   * A row for each reading, which holds from `from` up to `to`. Equal readings in a row by one monitor share
   * a row. `previous` is the unit's row before, or -1.
   */
  readonly readings = emptyRows({
    method: Int32Array,
    day: Int32Array,
    rate: Float64Array,
    from: Int32Array,
    to: Int32Array,
    previous: Int32Array,
  });
  /** For each unit, its last row, or -1. */
  readonly lastReading: Int32Array;
  /** What repairs took off readings. */
  readonly removals = emptyRows({ site: Int32Array, rate: Float64Array, from: Int32Array, to: Int32Array });
  private readonly isMonitor: boolean[];

  constructor({ sites, methods }: Model, program: Program) {
    const units = program.estimatesByComponent ? sites.firstComponent[sites.count] : sites.count;
    this.lastReading = new Int32Array(units).fill(-1);
    this.isMonitor = program.methods.map((method) => methods[method].deployment === 'stationary');
  }

  /** A reading taken on `day`, which takes over from the one before on day `from`. */
  read(unit: number, method: number, day: number, rate: number, from: number): void {
    if (this.lastReading[unit] < 0) this.append(unit, NO_METHOD, 0, 0, 0);
    const last = this.lastReading[unit];
    const { columns } = this.readings;
    if (this.isMonitor[method] && columns.method[last] === method && columns.rate[last] === rate) {
      columns.day[last] = day;
    } else {
      columns.to[last] = from;
      this.append(unit, method, day, rate, from);
    }
  }

  removed(site: number, rate: number, from: number, to: number): void {
    addRow(this.removals, { site, rate, from, to });
  }

  private append(unit: number, method: number, day: number, rate: number, from: number): void {
    const previous = this.lastReading[unit];
    this.lastReading[unit] = addRow(this.readings, { method, day, rate, from, to: day, previous });
  }
}
