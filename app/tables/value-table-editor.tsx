import { useMemo } from 'react';
import { EmptyState } from '../controls/states.tsx';
import { useProject } from '../store/project.ts';
import { AddNamedColumn } from './add-named-column.tsx';
import { valuesSheet } from './sheets/values-sheet.ts';
import { TableEditor } from './table-editor.tsx';

/** Placed in a wide dialog. Edits the `valueTables` entry named `file`, or creates it with `columns`. */
export function ValueTableEditor({ file, columns }: { file: string; columns: string[] }) {
  const stored = useProject(({ scenario }) => scenario.valueTables.find((table) => table.file === file));
  const headers = columns.join('\n');
  const sheet = useMemo(() => {
    const start = { file, columns: headers.split('\n'), rows: [] };
    return valuesSheet(stored?.columns.length ? stored : start);
  }, [stored, file, headers]);
  const lacksWind = columns.includes('rate_kg_h') && !sheet.table.columns.includes('wind_m_s');
  return (
    <TableEditor
      key={file}
      sheet={sheet}
      tools={(show) => (
        <AddNamedColumn
          {...{ sheet, show }}
          noun="column"
          initial={lacksWind ? 'wind_m_s' : ''}
          hint={
            lacksWind
              ? 'With wind_m_s, give a row for each pair of rate and wind speed.'
              : 'A parameter or a cell picks a column by this name.'
          }
        />
      )}
      empty={
        <EmptyState title="No values yet">
          Type in the first row, or paste a range from a spreadsheet.
        </EmptyState>
      }
    />
  );
}
