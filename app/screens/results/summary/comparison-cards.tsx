import { intervalNote } from '../../../../src/analysis/comparison/verdict-sentence.ts';
import { emissionsTable, moneyTable } from '../../../../src/reports/report/comparison-tables.ts';
import { economicsNotes } from '../../../../src/reports/report/findings.ts';
import { Card } from '../../../controls/card.tsx';
import { FiguresTable } from '../shared/figures-table.tsx';
import type { ShownRun } from '../shared/shown-run.ts';

const basisOf = ({ comparison }: ShownRun) =>
  comparison.simulations > 1 ? 'Means, each above its 95% interval.' : 'One simulation.';

export function EmissionsCard({ run }: { run: ShownRun }) {
  const table = emissionsTable(run.results.info, run.comparison);
  const { referenceName } = run.comparison;
  const differences =
    referenceName === undefined ? '' : ` Differences are in mitigation, against ${referenceName}.`;
  return (
    <Card title={table.title} description={`${basisOf(run)} Tonnes are of methane.${differences}`}>
      <FiguresTable {...table} />
      <p className="small muted">{intervalNote(run.comparison)}</p>
    </Card>
  );
}

export function MoneyCard({ run }: { run: ShownRun }) {
  const table = moneyTable(run.results.info, run.comparison);
  return (
    <Card title={table.title} description={`${basisOf(run)} A negative net cost is a gain.`}>
      <FiguresTable {...table} />
      {economicsNotes(run.results.info).map((note) => (
        <p key={note} className="small muted">
          {note}
        </p>
      ))}
    </Card>
  );
}
