import type { Layout } from './layouts.ts';
import {
  EMISSION_KINDS,
  SourceSettings,
  type EmissionKind,
  type SettingsContext,
} from './source-settings.ts';

/** Warns of sites that name no equipment beside a table of it, which gives them far other emissions than it would. */
export function warnOfGenericSites({ siteList, catalogue, problems }: SettingsContext): void {
  const { equipment } = catalogue;
  if (!equipment || equipment.rows.length === 0) return;
  const equipmentAt = siteList.values<string>('equipment');
  const rows = siteList.sheet.rows.filter(
    (row) => equipmentAt(row) === undefined && !siteList.isAccountedFor('equipment', row),
  );
  if (rows.length === 0) return;
  problems.warn(
    siteList.sheet.place(rows[0], 'equipment'),
    `No equipment is named for ${siteList.describe(rows)}, so ${equipment.table.file} is not used there.`,
    'Name it in an equipment column of the sites or site types, or give 1 for a generic site.',
  );
}

/** Warns of each group that takes a share of a production rate, and has no component to emit it. */
export function warnOfEmptyGroups(context: SettingsContext, layouts: readonly Layout[]): void {
  const { catalogue, problems } = context;
  const settings = new SourceSettings(context);
  for (const { siteRow, equipment } of layouts) {
    if (typeof equipment === 'number') continue;
    for (const { row, runs } of equipment) {
      const hasRate = (kind: EmissionKind) =>
        settings.emission('emissions_production_rate', { siteRow, equipmentRow: row, sourceRow: -1, kind })
          ?.value;
      if (runs.length > 0 || !EMISSION_KINDS.some(hasRate)) continue;
      problems.warn(
        catalogue.equipment?.place(row, 'equipment') ?? {},
        'This equipment has no components, so its share of the production rate starts no emissions.',
        'Count its components, or give it a production rate of 0 if that is what you mean.',
      );
    }
  }
}
