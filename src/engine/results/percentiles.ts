import { floats } from '../scratch.ts';
import type { Spread } from './summary.ts';

/** Moves the `rank`-th smallest of `values[from..to]` to that index, with nothing larger before it or smaller after. */
function select(values: Float64Array, rank: number, from: number, to: number): void {
  for (let low = from, high = to; low < high;) {
    const a = values[low];
    const b = values[rank];
    const c = values[high];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const swapped = values[left];
      values[left++] = values[right];
      values[right--] = swapped;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
}

/** Where the percentile at `share` lies among `count` values in order, by Hyndman and Fan's type 8: NumPy's `median_unbiased`. */
const positionOf = (count: number, share: number) =>
  Math.max(0, Math.min(count - 1, (count + 1 / 3) * share - 2 / 3));

/** What would be at `position`, or between the two beside it, if `values[0..last]` were sorted. It reorders them. */
function valueAt(values: Float64Array, last: number, position: number): number {
  const rank = Math.floor(position);
  select(values, rank, 0, last);
  if (rank === position) return values[rank];
  let next = values[last];
  for (let i = rank + 1; i < last; i++) if (values[i] < next) next = values[i];
  return values[rank] + (position - rank) * (next - values[rank]);
}

/** The percentile at `share`, from 0 to 1. It reorders `values`. */
export const percentileInPlace = (values: Float64Array, share: number): number =>
  values.length === 0 ? NaN : valueAt(values, values.length - 1, positionOf(values.length, share));

export const percentile = (values: ArrayLike<number>, share: number): number =>
  percentileInPlace(Float64Array.from(values), share);

export function sum(values: Float64Array, from = 0, to = values.length): number {
  let total = 0;
  for (let i = from; i < to; i++) total += values[i];
  return total;
}

export const meanOf = (values: Float64Array): number => sum(values) / values.length;

/** `sum` for ordinary arrays. They are kept apart because a loop that sees one kind of array is twice as fast. */
export const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

const sample = new Float64Array(48);
/** About a seventh of the values lie beyond this rank of the sample, so seldom fewer than a twentieth. */
const CUT_RANK = 6;

/** The 5th percentile of the values times `sign`. Only those up to `cut` are ordered, if they are enough. */
function lowTail(values: Float64Array, sign: number, cut: number, tail: Float64Array): number {
  const position = positionOf(values.length, 0.05);
  const needed = Math.floor(position) + 2;
  let below = 0;
  let atCut = 0;
  for (let i = 0; i < values.length; i++) {
    const value = sign * values[i];
    if (value < cut) tail[below++] = value;
    else if (value === cut) atCut++;
  }
  if (below + atCut < needed && cut < Infinity) return lowTail(values, sign, Infinity, tail);
  const count = Math.min(values.length, Math.max(below, needed));
  return valueAt(tail.fill(cut, below, count), count - 1, position);
}

export function spreadOf(values: Float64Array): Spread {
  const count = values.length;
  if (count === 0) return { mean: NaN, p5: NaN, p95: NaN };
  for (let i = 0; i < sample.length; i++) sample[i] = values[Math.floor((i * count) / sample.length)];
  sample.sort();
  const tail = floats(count);
  return {
    mean: sum(values) / count,
    p5: lowTail(values, 1, sample[CUT_RANK], tail),
    p95: 0 - lowTail(values, -1, -sample[sample.length - 1 - CUT_RANK], tail),
  };
}
