import { EquipmentCatalogue } from '../../../src/scenario/tables/equipment.ts';
import { Sheet } from '../../../src/scenario/tables/sheet.ts';
import { SiteList } from '../../../src/scenario/tables/site-list.ts';
import { ProblemList } from '../../../src/scenario/problem.ts';
import { methodName, type Scenario } from '../../../src/scenario/scenario.ts';
import type { InfrastructureTable } from '../../../src/scenario/tables/columns.ts';
import type { Table } from '../../../src/scenario/table.ts';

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
