import type { Sites } from '../model.ts';
import { readValue } from '../parameters/read-value.ts';
import { identifyColumn } from '../tables/columns.ts';
import type { Table } from '../tables/table.ts';

/** What a map needs of some sites. A model's `sites` will do. */
export type SitePoints = Pick<Sites, 'count' | 'ids' | 'latitude' | 'longitude' | 'type' | 'typeNames'>;

/** A point for each row of the sites table, valid or not. A position that cannot be read is NaN. */
export function sitePoints(table: Table): SitePoints {
  const columns = table.columns.map((header) => identifyColumn(header, [])?.column);
  const indexOf = (name: string) => columns.findIndex((column) => column?.name === name);
  const texts = (name: string) => {
    const index = indexOf(name);
    return table.rows.map((row) => row[index]?.trim() ?? '');
  };
  const degrees = (name: string) => {
    const parameter = columns[indexOf(name)]?.parameter;
    return Float64Array.from(texts(name), (text) => {
      const value = parameter && readValue(parameter, text);
      return typeof value === 'number' ? value : NaN;
    });
  };
  const types = new Map<string, number>();
  const type = Int32Array.from(texts('site_type'), (name) => {
    if (!types.has(name)) types.set(name, types.size);
    return types.get(name) ?? 0;
  });
  return {
    count: table.rows.length,
    ids: texts('site_ID'),
    latitude: degrees('lat'),
    longitude: degrees('lon'),
    type,
    typeNames: [...types.keys()],
  };
}
