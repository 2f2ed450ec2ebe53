type Column = Int32Array | Float64Array;
type Shape = Record<string, Int32ArrayConstructor | Float64ArrayConstructor>;

/** A table that grows by a row at a time, with one typed array for each attribute. It is plain data. */
export interface Rows<N extends string> {
  count: number;
  /** These may be longer than `count`, and are replaced as the table grows. */
  columns: Record<N, Column>;
}

export function emptyRows<S extends Shape>(shape: S): Rows<keyof S & string> {
  const columns = Object.entries(shape).map(([name, Type]) => [name, new Type(64)]);
  return { count: 0, columns: Object.fromEntries(columns) as Record<keyof S & string, Column> };
}

/** Gives the new row's index. */
export function addRow<N extends string>(rows: Rows<N>, values: Record<N, number>): number {
  // Capacity starts at a power of two and doubles, so only such a count can fill it.
  if (rows.count >= 64 && (rows.count & (rows.count - 1)) === 0) {
    for (const name of Object.keys(rows.columns) as N[]) {
      const old = rows.columns[name];
      rows.columns[name] = new (old instanceof Int32Array ? Int32Array : Float64Array)(2 * rows.count);
      rows.columns[name].set(old);
    }
  }
  for (const name in values) rows.columns[name][rows.count] = values[name];
  return rows.count++;
}
