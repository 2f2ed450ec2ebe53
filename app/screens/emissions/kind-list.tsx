import { Wind } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { counted, grouped } from '../../../src/common/wording.ts';
import type { Model } from '../../../src/engine/model.ts';
import type { Table } from '../../../src/scenario/table.ts';
import { Card } from '../../controls/card.tsx';
import { formatNumber } from '../../controls/format.ts';
import { EmptyState } from '../../controls/states.tsx';
import { useImplied } from '../../previews/use-implied.ts';
import { useCheck } from '../../store/check.ts';
import { jumpTo } from '../../store/jump.ts';
import { useRateUnit } from '../../store/preferences.ts';
import { editScenario, useScenario } from '../../store/project.ts';
import { offerUndo } from '../../store/toasts.ts';
import { withoutKind } from '../../tables/edits/kinds.ts';
import { inTable } from '../../tables/sheets/use-problems.ts';
import { AddKindMenu } from './add-kind-menu.tsx';
import { KindDialog, type KindToEdit } from './kind-dialog.tsx';
import { KindRow } from './kind-row.tsx';
import { listKinds, type ListedKind } from './listed-kinds.ts';
import type { Starter } from './starters.ts';
import { isInTables, parameterOf, withoutUsual } from './usual-kinds.ts';
import { USUAL_KINDS, type KindInfo } from '../../../src/engine/summary.ts';

const MOST_LISTED = 200;
const HEADINGS = ['Kind', 'How often', 'How large', 'How long', 'Repairable'];

const showUsual = (kind: KindInfo) =>
  jumpTo({ level: 'world', key: parameterOf(kind, 'emissions_production_rate') });

function remove({ origin, name }: ListedKind): void {
  editScenario((scenario) =>
    typeof origin === 'number' ? withoutKind(scenario, origin) : withoutUsual(scenario, origin),
  );
  offerUndo(`Deleted ${name}.`);
}

function basisText({ sites, drawnFrom }: Model): string {
  const all = drawnFrom?.sitesOfLayout.reduce((sum, count) => sum + count, 0);
  const which = all
    ? `${counted(sites.count, 'site')} drawn from ${grouped(all)}`
    : counted(sites.count, 'site');
  return `Tonnes are what to expect with no program at ${which}, as a mean over the simulated period.`;
}

/** Every kind of emission in plain words, with the methane that it implies. */
export function KindList() {
  const scenario = useScenario();
  const unit = useRateUnit();
  const { model, problems, checking, scenario: checked } = useCheck();
  const known = useImplied(model);
  const kinds = useMemo(() => listKinds(scenario, unit, known), [scenario, unit, known]);
  const [editing, setEditing] = useState<KindToEdit & { table?: Table }>();
  const table = scenario.tables.kinds;
  // An undo or a dropped file may have put another kind in the form's row.
  if (editing && editing.table !== table) setEditing(undefined);
  const addButton = useRef<HTMLButtonElement>(null);
  const add = (starter?: Starter) => {
    // The dialog gives the focus back to where it found it, and the menu will be gone.
    addButton.current?.focus();
    setEditing({ starter, table });
  };
  const isStale = checking || known?.model !== model;
  const total = isStale ? undefined : kinds.reduce((sum, kind) => sum + kind.tonnesPerYear, 0);
  const rowProblems = checked?.tables.kinds === table ? problems : [];
  const waitsFor = scenario.tables.sites?.rows.length ? 'the scenario has no errors' : 'there are sites';
  return (
    <Card
      title="Kinds of emission"
      description={
        known
          ? basisText(known.model)
          : isStale
            ? 'Working out the tonnes…'
            : `Tonnes show here once ${waitsFor}.`
      }
      actions={
        <AddKindMenu
          spare={USUAL_KINDS.filter((usual) => !kinds.some(({ origin }) => origin === usual))}
          ref={addButton}
          onNew={add}
          onUsual={showUsual}
        />
      }
    >
      {kinds.length === 0 ? (
        <EmptyState icon={Wind} title="Nothing emits yet">
          Add a kind of emission, such as component leaks, or drop a table of kinds.
        </EmptyState>
      ) : (
        <table className="data-table kind-list" aria-label="Kinds of emission" aria-busy={isStale}>
          <thead>
            <tr>
              {HEADINGS.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
              <th scope="col" className="numeric">
                Methane (t&nbsp;a&nbsp;year)
              </th>
              <th scope="col">
                <span className="visually-hidden">Actions</span>
              </th>
            </tr>
          </thead>
          {kinds.slice(0, MOST_LISTED).map((kind) => {
            const { origin } = kind;
            const isRow = typeof origin === 'number';
            return (
              <KindRow
                key={isRow ? origin : origin.name}
                kind={kind}
                totalTonnes={total}
                problems={rowProblems.filter(({ target }) => inTable(target, 'kinds')?.row === origin)}
                onEdit={() => (isRow ? setEditing({ row: origin, table }) : showUsual(origin))}
                onDelete={
                  isRow || !isInTables(scenario, origin, 'emissions_production_rate')
                    ? () => {
                        addButton.current?.focus();
                        remove(kind);
                      }
                    : undefined
                }
              />
            );
          })}
          <tfoot>
            <tr>
              <th scope="row" colSpan={HEADINGS.length}>
                Total
                {kinds.length > MOST_LISTED && (
                  <small>With {counted(kinds.length - MOST_LISTED, 'more row')} in the table of kinds</small>
                )}
              </th>
              <td className="numeric kind-tonnes">{total === undefined ? '…' : formatNumber(total)}</td>
              <td />
            </tr>
          </tfoot>
        </table>
      )}
      {editing && <KindDialog {...editing} onClose={() => setEditing(undefined)} />}
    </Card>
  );
}
