import { TABLE_DESCRIPTIONS, type TableName } from '../../src/scenario/table.ts';
import { formatNumber } from '../controls/format.ts';
import { Badge, ToneIcon } from '../controls/states.tsx';
import { useCheck } from '../store/check.ts';
import { useProject } from '../store/project.ts';
import { inTable } from './sheets/use-problems.ts';

/** The label of a table's tab, with how much it holds and its worst problem. */
export function TableTab({
  name,
  label = TABLE_DESCRIPTIONS[name].label,
}: {
  name: TableName;
  label?: string;
}) {
  const count = useProject(
    ({ scenario }) => scenario.tables[name]?.[name === 'emissions' ? 'columns' : 'rows'].length ?? 0,
  );
  const worst = useCheck(({ problems }) => problems.find(({ target }) => inTable(target, name))?.severity);
  return (
    <>
      {label}
      {count > 0 && <Badge>{formatNumber(count)}</Badge>}
      {count > 0 && worst && worst !== 'notice' && <ToneIcon tone={worst} />}
    </>
  );
}
