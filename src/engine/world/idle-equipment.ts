import { range } from 'd3-array';
import { Setting } from '../../scenario/inheritance/setting.ts';
import type { Layouts } from './layouts.ts';
import { EMISSION_KINDS, SourceSettings, type SettingsContext } from './source-settings.ts';

/** Warns of sites that name no equipment beside a table of it, which gives them far other emissions than it would. */
export function warnOfGenericSites({ sheets, siteList, problems }: SettingsContext): void {
  const { equipment } = sheets;
  if (!equipment || equipment.rows.length === 0) return;
  const named = new Setting(sheets, 'equipment');
  const rows = siteList.sheet.rows.filter(
    (row) => !named.tableAt(siteList.rowsOf(row)) && !siteList.isAccountedFor('equipment', row),
  );
  if (rows.length === 0) return;
  problems.warn(
    siteList.sheet.place(rows[0], 'equipment'),
    `No equipment is named for ${siteList.describe(rows)}, so ${equipment.table.file} is not used there.`,
    'Name it in an equipment column of the sites or site types, or give 1 for a generic site.',
  );
}

/** Warns of each production rate that is given for a site or a group with no source of that kind. */
export function warnOfLostRates(context: SettingsContext, { layouts, layoutOfRow }: Layouts): void {
  const { siteList, catalogue, problems } = context;
  const settings = new SourceSettings(context);
  for (const kind of EMISSION_KINDS) {
    const repairable = kind === 'repairable';
    const lack = `no ${kind.replace('_', '-')} source`;
    const remedy = 'Count the components that emit, and give them such a source, or set the rate to 0 there.';
    const lostAt = layouts.map(({ siteRow, equipment }) => {
      if (typeof equipment === 'number' || equipment.length === 0) return undefined;
      for (const group of equipment) {
        const own = catalogue.equipment?.given<number>(`${kind}_emissions_production_rate`, group.row);
        if (own?.value && catalogue.componentsOfKind(group, repairable) === 0)
          problems.warn(
            own.place(),
            `This equipment has ${lack}, so its production rate starts no emissions.`,
            remedy,
          );
      }
      const rate = settings.emission('emissions_production_rate', settings.addressOf(kind, siteRow));
      return rate?.value && catalogue.splitOf(equipment, repairable)(equipment[0]).groups === 0
        ? rate
        : undefined;
    });
    const rows = siteList.sheet.rows.filter((row) => lostAt[layoutOfRow[row]]);
    if (rows.length === 0) continue;
    const message = `There is ${lack} at ${siteList.describe(rows)}, so this production rate starts no emissions there.`;
    problems.warn(lostAt[layoutOfRow[rows[0]]]?.place() ?? {}, message, remedy);
  }
}

/** A source with a rate of 0 keeps its share of a rate that others inherit, which is easily taken for a source that is absent. */
export function warnOfSilencedShares({ catalogue, problems }: SettingsContext, built: Layouts): void {
  const { sources, tableRows, layouts } = built;
  const own = (source: number) =>
    catalogue.sources?.given<number>('emissions_production_rate', tableRows.sources[source]);
  layouts.forEach((_, layout) => {
    const all = range(sources.firstOfLayout[layout], sources.firstOfLayout[layout + 1]);
    const inheriting = new Set(
      all
        .filter((i) => !own(i) && tableRows.kinds[i] < 0 && sources.productionRate[i] > 0)
        .map((i) => sources.repairable[i]),
    );
    for (const source of all) {
      const rate = own(source);
      if (rate?.value !== 0 || !inheriting.has(sources.repairable[source])) continue;
      problems.warn(
        rate.place(),
        'This 0 takes the place of the source’s share of an inherited production rate, so its sites start fewer emissions than that rate.',
        'If the other sources are to carry the whole rate, delete this row, and the component’s column if it never emits.',
      );
    }
  });
}
