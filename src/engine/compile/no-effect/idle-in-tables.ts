import { Setting } from '../../../scenario/inheritance/setting.ts';
import { warnOfNoEffect } from '../../../scenario/parameters/conditions.ts';
import type { MethodParameters } from '../../../scenario/parameters/method.ts';
import type { WorldParameters } from '../../../scenario/parameters/world.ts';
import type { ProblemList } from '../../../scenario/problem.ts';
import { COLUMNS, headerOf, type Column, isRepairTerm } from '../../../scenario/tables/columns.ts';
import { type Infrastructure, sourcesOfLayout } from '../../world/infrastructure.ts';
import type { Idle } from './idle-method-values.ts';

/** Whether a setting is for a row of `Sources`. Repairs are for the repairable. */
const isOfKind = ({ sources, tableRows }: Infrastructure, { ofKind }: Column, source: number) =>
  !ofKind ||
  (ofKind.repairable === Boolean(sources.repairable[source]) &&
    (tableRows.kinds[source] < 0 || isRepairTerm(ofKind)));

/** Whether a cell stands in for the column's parameter at every site, sampled or not, where it could count. */
function isOverridden(infrastructure: Infrastructure, column: Column, method?: string): boolean {
  const { sheets, siteList, layouts, layoutOfRow } = infrastructure;
  const setting = new Setting(sheets, headerOf({ column, method }));
  if (!setting.hasColumn) return false;
  const isCovered = (layout: number) => {
    const { equipment } = layouts[layout];
    if (method && !column.tables.includes('sources'))
      return (
        typeof equipment !== 'number' && equipment.every(({ row }) => setting.tableAt({ equipment: row }))
      );
    return sourcesOfLayout(infrastructure, layout).every(
      ({ source, rows }) => !isOfKind(infrastructure, column, source) || setting.tableAt(rows),
    );
  };
  const covered: boolean[] = [];
  const isAllowed = method === undefined ? undefined : new Setting(sheets, `${method}_site_deployment`);
  return siteList.sheet.rows.every(
    (row) =>
      setting.tableAt(siteList.rowsOf(row)) ||
      isAllowed?.at(siteList.rowsOf(row)) === false ||
      (covered[layoutOfRow[row]] ??= isCovered(layoutOfRow[row])),
  );
}

const overridden = <T>(column: Column): Idle<T> => ({
  key: column.inherits as keyof T & string,
  why: 'the tables give a value of their own wherever it would apply',
  remedy: 'Change it in the tables, or clear the cells that should inherit it. Otherwise remove it.',
});

export function worldIdleInTables(
  world: WorldParameters,
  infrastructure: Infrastructure,
): Idle<WorldParameters>[] {
  const { sources, layouts } = infrastructure;
  const repairable = sources.repairable.subarray(0, sources.firstOfLayout[layouts.length]);
  // With no source at all, the cause is reported elsewhere.
  if (repairable.length === 0) return [];
  const columns = COLUMNS.filter(({ ofKind }) => ofKind);
  const found = columns.flatMap((column): Idle<WorldParameters>[] => {
    const key = column.inherits as keyof WorldParameters;
    // A production rate of 0 has its effect by leaving no source.
    if (world[key] === 0) return [];
    if (repairable.some((_, source) => isOfKind(infrastructure, column, source)))
      return isOverridden(infrastructure, column) ? [overridden(column)] : [];
    // A rate source with no production rate has a warning of its own, and templates set repairs in any world.
    if (key.endsWith('rate_source') || key.startsWith('repairs.')) return [];
    const why = `no site has a source of ${column.name.startsWith('non_') ? 'non-' : ''}repairable emissions`;
    return [{ key, why, remedy: 'Give some site such a source, with a production rate, or remove it.' }];
  });
  if (repairable.some((isRepairable, source) => isRepairable && !sources.multiple[source])) return found;
  return found.concat({
    key: 'emissions.leaks_again_after_repair',
    why: 'every repairable source can have several emissions at once',
    remedy: 'Turn multiple_emissions_per_source off for them, or remove it.',
  });
}

export const methodIdleInTables = (name: string, infrastructure: Infrastructure): Idle<MethodParameters>[] =>
  COLUMNS.filter(
    (column) => column.perMethod && column.inherits && isOverridden(infrastructure, column, name),
  ).map((column) => overridden(column));

/** Warns of each `{method}_…` column that stands for a parameter which does not apply to the method. */
export function warnOfIdleColumns(
  values: MethodParameters,
  { siteList, catalogue }: Infrastructure,
  problems: ProblemList,
): void {
  for (const column of COLUMNS.filter(({ perMethod }) => perMethod)) {
    const header = headerOf({ column, method: values.method_name });
    const reason = column.parameter.applies?.unmet(values);
    for (const sheet of [siteList.sheet, siteList.types, catalogue.equipment]) {
      if (
        reason &&
        sheet?.column(header)?.some((cell) => cell !== undefined && cell !== column.parameter.default)
      )
        warnOfNoEffect(sheet.place(undefined, header), header, reason, problems);
    }
  }
}
