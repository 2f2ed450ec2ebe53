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

/**
 * The percentile at `share` (0 to 1) by Hyndman and Fan's type 8, which is NumPy's `median_unbiased`.
 * It reorders `values`.
 */
export function percentileInPlace(values: Float64Array, share: number): number {
  const last = values.length - 1;
  if (last < 0) return NaN;
  const position = Math.max(0, Math.min(last, (values.length + 1 / 3) * share - 2 / 3));
  const rank = Math.floor(position);
  select(values, rank, 0, last);
  if (rank === position) return values[rank];
  let next = values[last];
  for (let i = rank + 1; i < last; i++) if (values[i] < next) next = values[i];
  return values[rank] + (position - rank) * (next - values[rank]);
}

export const percentile = (values: ArrayLike<number>, share: number): number =>
  percentileInPlace(Float64Array.from(values), share);

export function sum(values: ArrayLike<number>, from = 0, to = values.length): number {
  let total = 0;
  for (let i = from; i < to; i++) total += values[i];
  return total;
}

export function spreadOf(values: Float64Array): Spread {
  const copy = values.slice();
  return {
    mean: sum(values) / values.length,
    p5: percentileInPlace(copy, 0.05),
    p95: percentileInPlace(copy, 0.95),
  };
}
