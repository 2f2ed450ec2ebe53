import type { ReactNode } from 'react';
import { Swatch } from '../../../controls/states.tsx';

export interface FiguresTableProps {
  title: string;
  /** What the rows are. */
  rowTitle?: string;
  columns: { title: string; unit: string }[];
  rows: { name: ReactNode; colour?: string; note?: string; cells: { value: string; interval?: string }[] }[];
}

/** On a phone each row becomes a block of labelled figures. The roles keep it a table to a screen reader even then. */
export function FiguresTable({ title, rowTitle = 'Program', columns, rows }: FiguresTableProps) {
  return (
    <div className="figures-table">
      <table className="data-table" role="table" aria-label={title}>
        <thead>
          <tr role="row">
            <th role="columnheader">{rowTitle}</th>
            {columns.map((column) => (
              <th key={column.title + column.unit} role="columnheader" className="numeric">
                {column.title} <small>{column.unit}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, colour, note, cells }, row) => (
            <tr key={row} role="row">
              <th role="rowheader" scope="row">
                {colour && <Swatch colour={colour} />}
                {name} {note && <small>{note}</small>}
              </th>
              {cells.map(({ value, interval }, i) => (
                <td
                  key={i}
                  role="cell"
                  className="numeric"
                  data-label={[columns[i].title, columns[i].unit].filter(Boolean).join(', ')}
                  data-empty={value === '–' || undefined}
                >
                  {value} {interval && <small>{interval}</small>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
