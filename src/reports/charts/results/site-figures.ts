import type { Sites } from '../../../engine/model.ts';
import { csvLine } from '../../../formats/text/csv-cell.ts';
import { perYear, type Explained } from './insight-charts.ts';

const COLUMNS = [
  { key: 'emittedKg', title: 'Emitted', unit: 't a year', factor: 0.001 },
  { key: 'mitigatedKg', title: 'Mitigated', unit: 't a year', factor: 0.001 },
  { key: 'leaks', title: 'Leaks', unit: 'a year', factor: 1 },
  { key: 'repairs', title: 'Repairs', unit: 'a year', factor: 1 },
  { key: 'surveys', title: 'Surveys', unit: 'a year', factor: 1 },
  { key: 'flags', title: 'Flags', unit: 'a year', factor: 1 },
] as const;

/** Each site's mean figures, a column at a time, starting with its emissions. */
export const siteColumns = (explained: Explained) =>
  COLUMNS.map(({ key, title, unit, factor }) => ({
    title,
    unit,
    ofSite: explained.insights.bySite[key].map((total) => perYear(explained, total) * factor),
  }));

export function sitesCsv(explained: Explained, sites: Sites): string {
  const columns = siteColumns(explained);
  const header = [
    'site_ID',
    'site_type',
    'lat',
    'lon',
    ...columns.map(({ title, unit }) => `${title} (${unit})`),
  ];
  const rows = sites.ids.map((id, site) => [
    id,
    sites.typeNames[sites.type[site]],
    sites.latitude[site],
    sites.longitude[site],
    ...columns.map(({ ofSite }) => ofSite[site]),
  ]);
  return [header, ...rows].map(csvLine).join('');
}
