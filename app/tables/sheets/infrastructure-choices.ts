import type { Scenario } from '../../../src/scenario/scenario.ts';
import { type InfrastructureTable, textsOf } from '../../../src/scenario/tables/columns.ts';
import { countableColumns } from '../edits/counts.ts';
import { describeColumn, type KnownColumn } from './infrastructure-columns.ts';
import type { Choices } from './sheet.ts';

function named(names: readonly string[]): Choices {
  const distinct = [...new Set(names)].map((name) => name.trim()).filter(Boolean);
  return { options: distinct.map((value) => ({ value })) };
}

/** What a column's cells may be chosen from, as a function since the list may take reading a long table. */
export function chooserOf(
  { tables }: Scenario,
  name: InfrastructureTable,
  { match, parameter }: KnownColumn,
): (() => Choices) | undefined {
  const { sites, siteTypes, equipment, emissions } = tables;
  if (parameter?.kind === 'boolean') return () => ({ ...named(['TRUE', 'FALSE']), closed: true });
  if (parameter?.choices) {
    const options = Object.entries(parameter.choices).map(([value, hint]) => ({ value, hint }));
    return () => ({ options, closed: true });
  }
  if (parameter?.refersTo === 'rateSource' && emissions) return () => named(emissions.columns);
  switch (match?.column.name) {
    case 'site_type':
      return sites && (() => named(textsOf(name === 'sites' ? (siteTypes ?? sites) : sites, 'site_type')));
    case 'for_each':
      return () => named(['site', ...countableColumns(tables)]);
    case 'equipment':
      return equipment && name !== 'equipment' ? () => named(textsOf(equipment, 'equipment')) : undefined;
    case 'component': {
      const columns = equipment?.columns.map((header) => describeColumn('equipment', header, []));
      return (
        columns && (() => named(columns.flatMap((one) => (one.parameter && !one.match ? one.title : []))))
      );
    }
    default:
      return undefined;
  }
}
