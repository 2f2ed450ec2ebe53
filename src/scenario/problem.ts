import { grouped } from '../common/wording.ts';
import type { Level } from './scenario.ts';
import type { TableName, Table } from './table.ts';

/** An error stops a run. A warning marks input that may not do what was meant. A notice only informs. */
export type Severity = 'error' | 'warning' | 'notice';

/** A parameter, or a whole level. `index` counts into the scenario's programs or methods. */
export interface ParameterTarget {
  level: Level;
  index?: number;
  key?: string;
}

/** A cell, row, column or whole table. `row` and `column` index the table's arrays. */
export interface TableTarget {
  table: TableName | { file: string };
  row?: number;
  column?: number;
}

export interface Place {
  file?: string;
  /** The line of a parameter file, from 1. */
  line?: number;
  /** The row of a table as a spreadsheet numbers it. */
  row?: number;
  /** A parameter's path or a column's header. */
  key?: string;
  /** Where an editor can mend it. */
  target?: ParameterTarget | TableTarget;
}

/** Where a cell, row or column of a table is, or with neither index the table itself. */
export function placeInTable(table: Table, name: TableTarget['table'], row?: number, column?: number): Place {
  return {
    file: table.file,
    row: row === undefined ? undefined : (table.rowNumbers?.[row] ?? row + 2),
    key: column === undefined ? undefined : table.columns[column],
    target: { table: name, row, column },
  };
}

export interface Problem extends Place {
  severity: Severity;
  /** What is wrong, as a sentence that names the value. */
  message: string;
  /** What to do about it, as a sentence. */
  remedy: string;
}

export const hasErrors = (problems: readonly Problem[]): boolean =>
  problems.some((problem) => problem.severity === 'error');

/** For example `sites.csv, row 4, lat`. */
export function describePlace({ file, line, row, key }: Place): string {
  return [file, line && `line ${line}`, row && `row ${row}`, key].filter(Boolean).join(', ');
}

const SEVERITIES: Severity[] = ['error', 'warning', 'notice'];

/** Errors first; otherwise in the order given. */
export const inOrderOfSeverity = (problems: readonly Problem[]): Problem[] =>
  problems.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));

const MOST_PER_COLUMN = 25;

/** Gathers problems once each. A column that is wrong in every row is cut short, with a count of the rest. */
export class ProblemList {
  private readonly problems = new Map<string, Problem>();
  private readonly columns = new Map<string, { count: number; last: Problem }>();
  hasErrors = false;

  error(place: Place, message: string, remedy: string): void {
    this.add({ severity: 'error', ...place, message, remedy });
  }

  warn(place: Place, message: string, remedy: string): void {
    this.add({ severity: 'warning', ...place, message, remedy });
  }

  notice(place: Place, message: string, remedy: string): void {
    this.add({ severity: 'notice', ...place, message, remedy });
  }

  addAll(other: ProblemList): void {
    for (const problem of other.toArray()) this.add(problem);
  }

  /** Takes over the problems of something that the run does not use, where an error need not stop it. */
  addUnused(unused: ProblemList): void {
    for (const problem of unused.toArray()) {
      this.add(problem.severity === 'error' ? { ...problem, severity: 'warning' } : problem);
    }
  }

  add(problem: Problem): void {
    if (problem.severity === 'error') this.hasErrors = true;
    const identity = `${describePlace(problem)}\n${problem.message}`;
    if (this.problems.has(identity)) return;
    if (problem.row !== undefined) {
      const name = `${problem.severity}\n${problem.file}\n${problem.key}`;
      const column = this.columns.get(name) ?? { count: 0, last: problem };
      this.columns.set(name, column);
      if (++column.count > MOST_PER_COLUMN) return;
      column.last = problem;
    }
    this.problems.set(identity, problem);
  }

  toArray(): Problem[] {
    const cutShort = [...this.columns.values()]
      .filter(({ count }) => count > MOST_PER_COLUMN)
      .map(({ count, last }) => ({
        ...last,
        row: undefined,
        message: `Further problems in this column are not listed (${grouped(count - MOST_PER_COLUMN)}).`,
        remedy: 'Mend the ones listed, then check again.',
      }));
    return inOrderOfSeverity([...this.problems.values(), ...cutShort]);
  }
}
