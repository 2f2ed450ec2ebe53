import type { SiteList } from '../../../src/scenario/tables/site-list.ts';
import { Candidates } from './candidates.ts';
import type { Setting } from './setting.ts';

const known = new WeakMap<SiteList, Map<string, Map<string, Candidates>>>();

/** For each list of equipment that some site has, the values of a setting at those sites. */
export function valuesByEquipment(sites: SiteList, setting: Setting): Map<string, Candidates> {
  const ofList = known.get(sites) ?? new Map<string, Map<string, Candidates>>();
  known.set(sites, ofList);
  const identity = JSON.stringify(setting);
  const earlier = ofList.get(identity);
  if (earlier) return earlier;

  const uses = new Map<string, Candidates>();
  const equipmentAt = sites.values<string>('equipment');
  const [own, valueAt] = [sites.sheet.column(setting.key), sites.values(setting.key)];
  for (const row of sites.sheet.rows) {
    const equipment = equipmentAt(row);
    if (equipment === undefined) continue;
    const candidates = uses.get(equipment) ?? new Candidates();
    uses.set(equipment, candidates);
    const value = valueAt(row);
    if (value === undefined) candidates.add(setting.fallback, setting.fallbackOrigin);
    else candidates.add(value, own?.[row] === undefined ? 'siteTypes' : 'sites');
  }
  ofList.set(identity, uses);
  return uses;
}
