import { flatGroup, greatest, least } from 'd3-array';
import { Setting } from '../../../src/scenario/inheritance/setting.ts';
import { LEVELS } from '../../../src/scenario/parameters/levels.ts';
import { BadValue, readValue } from '../../../src/scenario/parameters/read-value.ts';
import { resolveSection } from '../../../src/scenario/parameters/resolve.ts';
import { ProblemList } from '../../../src/scenario/problem.ts';
import { methodName, type Scenario } from '../../../src/scenario/scenario.ts';
import { type Table, INFRASTRUCTURE_TABLES } from '../../../src/scenario/table.ts';
import type { InfrastructureTable, ColumnMatch, Rows } from '../../../src/scenario/tables/columns.ts';
import { EquipmentCatalogue } from '../../../src/scenario/tables/equipment.ts';
import { Sheet } from '../../../src/scenario/tables/sheet.ts';
import { SiteList } from '../../../src/scenario/tables/site-list.ts';

// An edit changes one table, so what was read from the others is kept for as long as they are.

const sheets = new WeakMap<Table, { methods: string; sheet: Sheet }>();
const siteLists = new WeakMap<Sheet, SiteList>();

export function sheetOf(scenario: Scenario, name: InfrastructureTable): Sheet | undefined {
  const table = scenario.tables[name];
  if (!table) return undefined;
  const names = scenario.methods.map(methodName);
  const methods = names.join('\n');
  const known = sheets.get(table);
  if (known?.methods === methods) return known.sheet;
  const sheet = new Sheet(table, name, names, new ProblemList());
  sheets.set(table, { methods, sheet });
  return sheet;
}

export function siteListOf(scenario: Scenario): SiteList | undefined {
  const [sites, types] = [sheetOf(scenario, 'sites'), sheetOf(scenario, 'siteTypes')];
  if (!sites) return undefined;
  const known = siteLists.get(sites);
  const list = known && known.types === types ? known : new SiteList(sites, types, new ProblemList());
  siteLists.set(sites, list);
  return list;
}

export const catalogueOf = (scenario: Scenario): EquipmentCatalogue =>
  new EquipmentCatalogue(sheetOf(scenario, 'equipment'), sheetOf(scenario, 'sources'), new ProblemList());

/** The sites table is slow to read, so it is left out unless asked for. `unused` is for a setting that its method ignores. */
export function settingOf(
  scenario: Scenario,
  header: string,
  { column, method }: ColumnMatch,
  withSites: boolean,
) {
  const set =
    method === undefined ? scenario.world : scenario.methods.find((each) => methodName(each) === method);
  if (!set) return undefined;
  const level = method === undefined ? 'world' : 'methods';
  const section = resolveSection(level, set);
  if (column.inherits && column.parameter.applies?.(section.values) === false) return 'unused';
  // A wrong parameter is resolved to its default, which no run would use.
  const isRight = (key: string) =>
    !(readValue(LEVELS[level].parameters[key], set.values[key]) instanceof BadValue);
  const values = Object.fromEntries(Object.entries(section.values).filter(([key]) => isRight(key)));
  const names = INFRASTRUCTURE_TABLES.filter((name) => withSites || name !== 'sites');
  const read = Object.fromEntries(names.map((name) => [name, sheetOf(scenario, name)]));
  return new Setting(read, header, { ...section, values });
}

type TellingSite = { equipment: string; rows: Rows };
const telling = new WeakMap<SiteList, Map<string, TellingSite[]>>();

/** Few sites that show all that a setting can be: for each list of equipment and origin, the lowest and the highest. */
export function tellingSites(scenario: Scenario, header: string): TellingSite[] {
  const list = siteListOf(scenario);
  if (!list) return [];
  const known = telling.get(list) ?? new Map<string, TellingSite[]>();
  telling.set(list, known);
  if (!known.has(header)) {
    const [named, setting] = ['equipment', header].map(
      (key) => new Setting<string>({ sites: list.sheet, siteTypes: list.types }, key),
    );
    const sites = list.sheet.rows.map((row) => list.rowsOf(row)).filter((rows) => named.tableAt(rows));
    const alike = flatGroup(
      sites,
      (rows) => named.at(rows),
      (rows) => setting.tableAt(rows),
    );
    const valueAt = (rows: Rows) => setting.at(rows) ?? '';
    const ends = (same: Rows[]) =>
      [least(same, valueAt), greatest(same, valueAt)].map((rows = same[0]) => rows);
    known.set(
      header,
      alike.flatMap(([equipment, , same]) => ends(same).map((rows) => ({ equipment, rows }))),
    );
  }
  return known.get(header) ?? [];
}
