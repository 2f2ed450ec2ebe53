import { ArrowDown, ArrowUp, ChevronDown, CircleAlert, Filter, Plus, TriangleAlert } from 'lucide-react';
import { memo, type CSSProperties, type ReactNode } from 'react';
import type { Severity } from '../../../src/scenario/problem.ts';
import { cellAt } from '../edits/cells.ts';
import type { View } from '../edits/view.ts';
import type { Sheet } from '../sheets/sheet.ts';
import type { CellProblems } from '../sheets/use-problems.ts';
import { HEADER_HEIGHT, ROW_HEIGHT, type Layout } from './layout.ts';
import { HEADER } from './selection.ts';

interface RowProps {
  gridId: string;
  sheet: Sheet;
  layout: Layout;
  problems: CellProblems;
  /** The columns to draw. */
  columns: readonly number[];
  /** The selected columns of this row, and its active one. -1 where it has none. */
  left: number;
  right: number;
  active: number;
}

export const cellId = (gridId: string, row: number, column: number): string => `${gridId}-${row}-${column}`;

function cellProps({ gridId, layout, left, right, active }: RowProps, row: number, column: number) {
  const style: CSSProperties = { left: layout.lefts[column], width: layout.widths[column] };
  return {
    id: cellId(gridId, row, column),
    className: 'grid-cell',
    style,
    'aria-colindex': column + 2,
    'aria-selected': column >= left && column <= right,
    'data-column': column,
    'data-active': column === active,
  };
}

/** Colour is not the only sign of a problem. */
function ProblemMark({ severity }: { severity?: Severity }) {
  if (severity === 'error') return <CircleAlert className="cell-mark" aria-hidden />;
  return severity === 'warning' ? <TriangleAlert className="cell-mark" aria-hidden /> : null;
}

export function HeaderRow({ view, ...props }: RowProps & { view: View }) {
  const { sheet, layout, problems } = props;
  return (
    <div
      role="row"
      aria-rowindex={1}
      className="grid-header"
      data-row={HEADER}
      style={{ height: HEADER_HEIGHT }}
    >
      <div
        role="columnheader"
        aria-colindex={1}
        className="grid-label"
        data-column={-1}
        style={{ width: layout.gutter }}
      >
        <span className="visually-hidden">Row</span>
      </div>
      {props.columns.map((column) => {
        const { title, detail, numeric } = sheet.columns[column];
        const sort = view.sort?.column === column ? view.sort : undefined;
        const Icon =
          view.match?.column === column
            ? Filter
            : !sort
              ? ChevronDown
              : sort.descending
                ? ArrowDown
                : ArrowUp;
        const severity = problems.at(HEADER, column)[0]?.severity;
        return (
          <div
            key={column}
            role="columnheader"
            aria-haspopup="menu"
            aria-sort={sort && (sort.descending ? 'descending' : 'ascending')}
            data-tone={severity}
            data-numeric={numeric}
            {...cellProps(props, HEADER, column)}
          >
            <ProblemMark severity={severity} />
            <span className="cell-text">
              {title} {detail && <span className="cell-detail">{detail}</span>}
            </span>
            <Icon aria-hidden className="header-icon" data-on={Icon !== ChevronDown} />
          </div>
        );
      })}
    </div>
  );
}

interface BodyRowProps extends RowProps {
  /** Its place in the view, and in the table. */
  place: number;
  row: number;
  editor?: ReactNode;
}

function RowLabel({ sheet: { table, fixedRows }, row }: BodyRowProps) {
  if (row >= table.rows.length) return <Plus role="img" aria-label="New row" />;
  if (fixedRows) return fixedRows[row] ?? `Value ${row - fixedRows.length + 1}`;
  // As problems number it, and as a spreadsheet would with the header in row 1.
  return table.rowNumbers?.[row] ?? row + 2;
}

export const BodyRow = memo(function BodyRow(props: BodyRowProps) {
  const { sheet, layout, problems, place, row, active, editor } = props;
  return (
    <div
      role="row"
      aria-rowindex={place + 2}
      className="grid-row"
      data-row={place}
      data-in-selection={props.left >= 0}
      data-last-fixed={row + 1 === sheet.fixedRows?.length}
      style={{ top: HEADER_HEIGHT + place * ROW_HEIGHT, height: ROW_HEIGHT }}
    >
      <div
        role="rowheader"
        aria-colindex={1}
        className="grid-label"
        data-column={-1}
        data-tone={problems.at(row, -1)[0]?.severity}
        style={{ width: layout.gutter }}
      >
        <RowLabel {...props} />
      </div>
      {props.columns.map((column) => {
        const own = cellAt(sheet.table, row, column);
        const { text = own, placeholder, tag, fault, numeric } = sheet.cell(row, column);
        const severity = fault ? 'error' : problems.at(row, column)[0]?.severity;
        const isEditing = column === active && editor;
        return (
          <div
            key={column}
            role="gridcell"
            aria-invalid={severity === 'error' || undefined}
            data-tone={severity}
            data-numeric={numeric ?? sheet.columns[column].numeric}
            {...cellProps(props, place, column)}
          >
            <ProblemMark severity={severity} />
            <span className="cell-text" data-placeholder={placeholder !== undefined}>
              {placeholder ?? text}
            </span>
            {tag && <span className="cell-tag"> {tag}</span>}
            {column === active && !editor && sheet.hasChoices(row, column) && (
              <span className="cell-opener">
                <ChevronDown aria-hidden />
              </span>
            )}
            {isEditing && editor}
          </div>
        );
      })}
    </div>
  );
});
