export const sameItems = <T>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
  same: (a: T, b: T) => boolean = Object.is,
): boolean =>
  a === b || (a.length === b.length && Array.prototype.every.call(a, (item: T, at) => same(item, b[at])));

/** In the order of code points, which is the same on every computer. */
export const sortedByKey = <T>(entries: Iterable<[string, T]>): [string, T][] =>
  [...entries].sort(([a], [b]) => (a < b ? -1 : 1));
