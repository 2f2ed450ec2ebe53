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
export const positionOf = (count: number, share: number) =>
  Math.max(0, Math.min(count - 1, (count + 1 / 3) * share - 2 / 3));

/** What would be at `position`, or between the two beside it, if `values[0..last]` were sorted. It reorders them. */
export function valueAt(values: Float64Array, last: number, position: number): number {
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

/** In four running totals, so that each addition need not wait for the last. */
export function sum(values: Float64Array, from = 0, to = values.length): number {
  let a = 0,
    b = 0,
    c = 0,
    d = 0;
  let i = from;
  for (; i + 3 < to; i += 4) {
    a += values[i];
    b += values[i + 1];
    c += values[i + 2];
    d += values[i + 3];
  }
  for (; i < to; i++) a += values[i];
  return a + b + (c + d);
}

export const meanOf = (values: Float64Array): number => sum(values) / values.length;

/** `sum` for ordinary arrays. They are kept apart because a loop that sees one kind of array is twice as fast. */
export const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
