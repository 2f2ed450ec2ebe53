import type { Value } from '../parameters/read-value.ts';
import type { Place } from '../problem.ts';
import {
  headerIn,
  identifyColumn,
  type Column,
  type InfrastructureTable,
  type Rows,
} from '../tables/columns.ts';
import type { Split } from '../tables/equipment.ts';
import type { Given, Sheet } from '../tables/sheet.ts';

export type Sheets = Partial<Record<InfrastructureTable, Sheet>>;

/** Where a value was given: in a table, as a parameter of the world or of a method, or nowhere. */
export type Origin = InfrastructureTable | 'parameter' | 'default';

/** The parameters of the world or of a method, which hold where no table says anything. */
export interface Owner {
  values: Readonly<Record<string, unknown>>;
  /** Each takes a key of its own level, which a column's `inherits` is. */
  place(key: never): Place;
  isSet(key: never): boolean;
}

const FINEST_FIRST = ['kinds', 'sources', 'equipment', 'sites', 'siteTypes'] as const;

/** A value that is handed down from the parameters to site types, sites, equipment and sources. The finest wins. */
export class Setting<T extends Value | undefined = Value | undefined> {
  readonly column: Column;
  readonly fallback: T;
  private readonly owner: Owner | undefined;
  private readonly levels: {
    table: InfrastructureTable;
    sheet: Sheet;
    key: string;
    cells: readonly unknown[];
  }[];

  /** `header` is that of a known column, as the sites table writes it. */
  constructor(sheets: Sheets, header: string, owner?: Owner) {
    const column = identifyColumn(header, [])?.column;
    if (!column) throw new Error(`There is no column ${header}.`);
    this.column = column;
    this.owner = owner;
    this.fallback = (column.inherits ? owner?.values[column.inherits] : column.parameter.default) as T;
    this.levels = FINEST_FIRST.flatMap((table) => {
      const [sheet, key] = [sheets[table], headerIn(table, column, header)];
      const cells = sheet?.column(key);
      return sheet && cells ? { table, sheet, key, cells } : [];
    });
  }

  /** Whether any table has a column for it. */
  get hasColumn(): boolean {
    return this.levels.length > 0;
  }

  /** The finest table that gives the value at some rows. */
  tableAt(rows: Rows): InfrastructureTable | undefined {
    return this.levelAt(rows)?.table;
  }

  originAt(rows: Rows): Origin {
    const { inherits } = this.column;
    return this.tableAt(rows) ?? (inherits && this.owner?.isSet(inherits as never) ? 'parameter' : 'default');
  }

  at(rows: Rows): T {
    const level = this.levelAt(rows);
    return level ? (level.cells[rows[level.table] ?? -1] as T) : this.fallback;
  }

  /** The value with its cell or parameter, for a message. */
  given(rows: Rows): Given<NonNullable<T>> | undefined {
    const [value, level] = [this.at(rows), this.levelAt(rows)];
    const place = () =>
      level?.sheet.place(rows[level.table], level.key) ??
      this.owner?.place(this.column.inherits as never) ??
      {};
    return value === undefined ? undefined : { value: value as NonNullable<T>, place };
  }

  private levelAt(rows: Rows) {
    for (const level of this.levels) if (level.cells[rows[level.table] ?? -1] !== undefined) return level;
    return undefined;
  }
}

/** What one part gets of an amount that was given for a whole site, for its group, or for the part itself. */
export const shareOf = (amount: number, origin: Origin, { groups, parts }: Split): number =>
  origin === 'sources' ? amount : (origin === 'equipment' ? amount : amount / groups) / parts;
