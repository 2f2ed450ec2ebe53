import { quote } from '../../common/suggest.ts';
import type { Parameter } from '../parameters/parameter.ts';
import { BadValue, isUnset, readValue, type Value } from '../parameters/read-value.ts';
import { type Place, type ProblemList, placeInTable } from '../problem.ts';
import type { Table } from '../table.ts';
import type { InfrastructureTable } from './columns.ts';
import { readHeaders, type Headers } from './headers.ts';

/** A value, with the cell or parameter that gave it. */
export interface Given<T> {
  value: T;
  place(): Place;
}

/** Columns of a few distinct values are read once for each; this many means that the column is not one. */
const MOST_REMEMBERED = 2000;

/** An infrastructure table with its cells read. Rows are indexes into the table's own. */
export class Sheet {
  readonly table: Table;
  readonly headers: Headers;
  /** The rows that hold anything. */
  readonly rows: number[] = [];
  private readonly name: InfrastructureTable;
  private readonly problems: ProblemList;
  private readonly values = new Map<string, (Value | undefined)[]>();

  constructor(
    table: Table,
    name: InfrastructureTable,
    methodNames: readonly string[],
    problems: ProblemList,
    counted: readonly string[] = [],
  ) {
    this.table = table;
    this.name = name;
    this.problems = problems;
    this.headers = readHeaders(table, name, methodNames, problems, counted);
    table.rows.forEach((cells, row) => {
      if (cells.some((cell) => cell.trim() !== '')) this.rows.push(row);
    });
    for (const [key, { index, column }] of this.headers.known) {
      this.values.set(key, this.readColumn(index, column.parameter));
    }
  }

  /** A column's values by row. A wrong cell is reported, and is undefined like an empty one. */
  readColumn(index: number, parameter: Parameter): (Value | undefined)[] {
    const { table } = this;
    const values = new Array<Value | undefined>(table.rows.length).fill(undefined);
    const remembered = new Map<string, ReturnType<typeof readValue>>();
    for (const row of this.rows) {
      const cell = table.rows[row][index];
      if (!cell) continue;
      const value = remembered.get(cell) ?? readValue(parameter, cell);
      if (remembered.size < MOST_REMEMBERED) remembered.set(cell, value);
      if (value instanceof BadValue)
        this.problems.error(this.placeAt(row, index), value.message, value.remedy);
      else values[row] = value;
    }
    return values;
  }

  /** `key` is the header that this program writes for the column, and `T` what its parameter holds. */
  column<T extends Value>(key: string): readonly (T | undefined)[] | undefined {
    return this.values.get(key) as (T | undefined)[] | undefined;
  }

  given<T extends Value>(key: string, row: number): Given<T> | undefined {
    const value = this.column<T>(key)?.[row];
    return value === undefined ? undefined : { value, place: () => this.place(row, key) };
  }

  /** Whether anything was written in the cell, right or wrong. */
  isSet(key: string, row: number): boolean {
    const column = this.headers.known.get(key);
    return column !== undefined && !isUnset(this.table.rows[row]?.[column.index]);
  }

  /** A cell that must hold a value. A missing column is reported once, with the headers. */
  require<T extends Value>(key: string, row: number): T | undefined {
    const column = this.column<T>(key);
    if (column && column[row] === undefined && !this.isSet(key, row)) {
      this.problems.error(this.place(row, key), `${key} is empty.`, 'Fill it in, or delete the row.');
    }
    return column?.[row];
  }

  /** The row of each name in a column where none may be missing or repeated. */
  indexBy(key: string): Map<string, number> {
    const rows = new Map<string, number>();
    for (const row of this.rows) {
      const name = this.require<string>(key, row);
      if (name === undefined) continue;
      const earlier = rows.get(name);
      if (earlier === undefined) rows.set(name, row);
      else this.reportDuplicate(`${key} ${quote(name)}`, row, earlier, key);
    }
    return rows;
  }

  reportDuplicate(what: string, row: number, earlier: number, key: string): void {
    this.problems.error(
      this.place(row, key),
      `The ${what} is a duplicate of the one in row ${this.place(earlier).row}.`,
      'Rename or delete one of them.',
    );
  }

  place(row?: number, key?: string): Place {
    const column = key === undefined ? undefined : this.headers.known.get(key);
    return column ? this.placeAt(row, column.index) : { ...this.placeAt(row), key };
  }

  placeAt(row?: number, column?: number): Place {
    return placeInTable(this.table, this.name, row, column);
  }
}
