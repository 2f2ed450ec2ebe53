import { RATE_SETTINGS } from '../../scenario/table.ts';
import { fold, holdsCounts, identifyColumn } from '../../scenario/tables/columns.ts';
import type { TableKind } from './header.ts';

/** A column whose cells are numbers. IDs, names and lists of months are not, and stay as typed. */
export interface NumberColumn {
  index: number;
  header: string;
  /** Set where a cell may also be a list, or the name of a column of values. */
  listOf?: 'costs' | 'days';
  /** No valid value is above this. At 1 it is a share, which may be written as a percentage. */
  max?: number;
}

/** `counted` are the folded headers that kinds of emission count by. */
export function numberColumns(
  headers: readonly string[],
  kind: TableKind,
  counted: readonly string[] = [],
): NumberColumn[] {
  return headers.flatMap((header, index): NumberColumn[] => {
    if (kind === 'emissions') return [{ index, header }];
    if (kind === 'values') return [{ index, header, max: /^probability$/i.test(header) ? 1 : undefined }];
    if (holdsCounts(kind) && counted.includes(fold(header))) return [{ index, header }];
    const column = identifyColumn(header, [], kind)?.column;
    if (!column) return kind === 'equipment' ? [{ index, header }] : [];
    const { kind: holds, max, unit } = column.parameter;
    if (holds === 'amounts') return [{ index, header, max, listOf: unit === 'days' ? 'days' : 'costs' }];
    return holds === 'number' || holds === 'integer' ? [{ index, header, max }] : [];
  });
}

export const rowHoldsNumbers = (row: number, kind: TableKind): boolean =>
  kind !== 'emissions' || row >= RATE_SETTINGS.length || RATE_SETTINGS[row] === 'maximum';
