import { counted } from '../../src/common/wording.ts';
import { ToneIcon } from '../controls/states.tsx';
import { HEADER } from './grid/selection.ts';
import type { GridState } from './grid/use-grid.ts';
import type { CellProblems } from './sheets/use-problems.ts';

/** Says the most pressing thing about the active cell: its problem, what it inherits, or what its column is for. */
export function StatusLine({ grid, problems, id }: { grid: GridState; problems: CellProblems; id: string }) {
  const { sheet, box, selection } = grid;
  const { column } = selection.active;
  const row = selection.active.row === HEADER ? HEADER : grid.tableRow(selection.active.row);
  const { note, fault } = row === HEADER ? {} : sheet.cell(row, column);
  const { title, help } = sheet.columns[column];
  const [own] = problems.at(row, column);
  const wider = row === HEADER ? undefined : (problems.at(row, -1)[0] ?? problems.at(HEADER, column)[0]);
  const problem = own ?? (fault ? undefined : wider);
  const tone = problem?.severity ?? (fault ? 'error' : undefined);
  const [height, width] = [box.bottom - box.top + 1, box.right - box.left + 1];
  return (
    <div className="table-status small">
      {tone && <ToneIcon tone={tone} />}
      <p id={id} aria-live="polite" className={tone ? undefined : 'muted'}>
        {problem ? `${problem.message} ${problem.remedy}` : (fault ?? note ?? `${title}. ${help}`)}
      </p>
      {height * width > 1 && (
        <span className="muted">{`${counted(height, 'row')} × ${counted(width, 'column')}`}</span>
      )}
    </div>
  );
}
