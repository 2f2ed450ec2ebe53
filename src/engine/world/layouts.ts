import { sum } from 'd3-array';
import { LIMITS } from '../../common/limits.ts';
import { Setting } from '../../scenario/inheritance/setting.ts';
import type { Equipment } from '../../scenario/tables/equipment.ts';
import { withinLimit } from '../../scenario/within-limit.ts';
import { EMISSION_KINDS, type SettingsContext } from './source-settings.ts';
import { SourcesBuilder, type BuiltSources, type Layout } from './sources-builder.ts';

export interface Layouts extends BuiltSources {
  layouts: Layout[];
  /** For each row of the sites table. */
  layoutOfRow: Int32Array;
}

/** Sorts the sites by layout. */
function findLayouts({
  sheets,
  siteList,
  catalogue,
  kinds,
}: SettingsContext): Pick<Layouts, 'layouts' | 'layoutOfRow'> {
  const { sheet } = siteList;
  const inherited = [...sheet.headers.known.values()]
    .filter(({ column }) => column.tables.includes('equipment') && !column.name.startsWith('survey_'))
    .map(({ index }) => index);
  const layouts: Layout[] = [];
  const layoutOfRow = new Int32Array(sheet.table.rows.length);
  const known = new Map<string, number>();
  const named = new Setting<string | undefined>(sheets, 'equipment');
  for (const siteRow of sheet.rows) {
    let signature = String(siteList.typeRow[siteRow]);
    for (const index of inherited) signature += `\0${sheet.table.rows[siteRow][index] ?? ''}`;
    for (const kind of kinds?.at(siteRow) ?? []) signature += `\0${kind.row} ${kind.unitsAt(siteRow)}`;
    let layout = known.get(signature);
    if (layout === undefined) {
      const equipment = catalogue.read(named.given(siteList.rowsOf(siteRow)));
      known.set(signature, (layout = layouts.push({ siteRow, equipment, componentCount: 0 }) - 1));
    }
    layoutOfRow[siteRow] = layout;
  }
  return { layouts, layoutOfRow };
}

/** No fewer than the rows of `Sources` that some equipment needs. */
function mostSources(equipment: Equipment): number {
  if (typeof equipment === 'number') return equipment * EMISSION_KINDS.length;
  return equipment
    .flatMap(({ runs }) => runs)
    .reduce((most, run) => most + (run.sourceRows.length || EMISSION_KINDS.length), 0);
}

/** Builds every site of the table down to its sources. The arrays of `sources` may be longer than its rows. */
export function compileLayouts(context: SettingsContext, dayCount: number): Layouts | undefined {
  const { layouts, layoutOfRow } = findLayouts(context);
  const sizes = new Map(
    [...new Set(layouts.map(({ equipment }) => equipment))].map((e) => [e, mostSources(e)]),
  );
  const capacity = sum(
    layouts,
    ({ equipment, siteRow }) => (sizes.get(equipment) ?? 0) + (context.kinds?.at(siteRow).length ?? 0),
  );
  const refusal = {
    place: context.siteList.sheet.place(),
    what: 'distinct sources',
    remedy: 'Let more sites share their equipment and emission settings, through site types.',
  };
  if (!withinLimit(capacity, LIMITS.distinctSources, refusal, context.problems)) return undefined;
  const builder = new SourcesBuilder(context, dayCount, layouts.length, capacity);
  layouts.forEach((layout, index) => builder.addLayout(layout, index));
  return { layouts, layoutOfRow, ...builder.finish() };
}
