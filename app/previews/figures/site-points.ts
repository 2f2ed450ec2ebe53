import type { Sites } from '../../../src/engine/model.ts';
import type { Table } from '../../../src/scenario/table.ts';
import { textsOf } from '../../../src/scenario/tables/columns.ts';
import { sitePoints } from '../../../src/scenario/tables/site-list.ts';

/** What a map needs of some sites. A model's `sites` will do. */
export type SitePoints = Pick<Sites, 'count' | 'ids' | 'latitude' | 'longitude' | 'type' | 'typeNames'>;

/** A point for each row of the sites table, valid or not. A position that cannot be read is NaN. */
export function pointsOfTable(table: Table): SitePoints {
  const types = new Map<string, number>();
  const type = textsOf(table, 'site_type').map((name) => {
    if (!types.has(name)) types.set(name, types.size);
    return types.get(name) ?? 0;
  });
  return {
    ...sitePoints(table),
    count: table.rows.length,
    ids: textsOf(table, 'site_ID'),
    type: Int32Array.from(type),
    typeNames: [...types.keys()],
  };
}
