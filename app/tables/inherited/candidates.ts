import type { Origin } from '../../../src/scenario/inheritance/setting.ts';
import type { Value } from '../../../src/scenario/parameters/read-value.ts';

/** The values that reach one cell, which differ when its row is used at several sites. */
export class Candidates {
  /** None, one, or two: the lowest and the highest of numbers, or else the first two that differ. */
  values: Value[] = [];
  readonly origins = new Set<Origin>();

  add(value: Value | undefined, origin: Origin): this {
    if (value === undefined) return this;
    this.origins.add(origin);
    const [first, last = first] = this.values;
    if (typeof value === 'number' && typeof first === 'number' && typeof last === 'number') {
      const [low, high] = [Math.min(first, value), Math.max(last, value)];
      this.values = high - low <= 1e-12 * high ? [low] : [low, high];
    } else if (this.values.length < 2 && (first === undefined || String(first) !== String(value))) {
      this.values.push(value);
    }
    return this;
  }
}
