import type { EquipmentCatalogue, NamedGroup } from '../../../src/scenario/tables/equipment.ts';
import { isUnset, type Value } from '../../../src/scenario/parameters/read-value.ts';
import { methodName, type Scenario } from '../../../src/scenario/scenario.ts';
import {
  headerOf,
  identifyColumn,
  type ColumnMatch,
  type InfrastructureTable,
} from '../../../src/scenario/tables/columns.ts';
import { Candidates, type Origin } from './candidates.ts';
import { catalogueOf, sheetOf, siteListOf } from './read-tables.ts';
import { settingOf, type Setting } from './setting.ts';
import { valuesByEquipment } from './site-uses.ts';

/** What stands in for an empty cell. */
export interface Inherited {
  /** None if nothing above has a value; two if it differs between the sites that use the row. */
  values: Value[];
  origins: Origin[];
  /** Whether it is a share of a value given for a whole site or group. */
  divided: boolean;
  /** The finer tables that set their own value for some of what the row holds. */
  overriddenIn: InfrastructureTable[];
  /** Whether they do for all of it, so that `values` reaches nothing. */
  fullyOverridden: boolean;
}

type Answer = Inherited | 'unused' | undefined;

/** Works out, as a run does, what each empty cell of the infrastructure tables stands for. It reads on demand. */
export class Inheritance {
  private readonly scenario: Scenario;
  private readonly matches = new Map<string, ColumnMatch | undefined>();
  private readonly settings = new Map<string, ReturnType<typeof settingOf>>();
  private catalogueRead?: EquipmentCatalogue;
  private typeRows?: Map<string, number>;

  constructor(scenario: Scenario) {
    this.scenario = scenario;
  }

  /** `unused` where a value would have no effect, and undefined for a column that inherits nothing. */
  at(name: InfrastructureTable, row: number, header: string): Answer {
    const match = this.match(header);
    if (!match?.column.tables.includes(name) || match.column.requiredIn?.includes(name)) return undefined;
    let key = headerOf(match);
    if (name === 'sources' && match.column.inherits && !match.column.perMethod) {
      const repairable = this.catalogue.sources?.given<boolean>('repairable', row)?.value;
      if (repairable === undefined) return undefined;
      if (!repairable && key.startsWith('repair_')) return 'unused';
      key = `${repairable ? '' : 'non_'}repairable_${key}`;
    }
    if (!this.settings.has(key)) this.settings.set(key, settingOf(this.scenario, key));
    const setting = this.settings.get(key);
    if (typeof setting !== 'object') return setting;
    if (name === 'sites' || name === 'siteTypes') return this.atSite(name, row, setting);
    if (match.column.inherits) return this.belowSite(name, row, setting);
    return this.answer(new Candidates().add(setting.fallback, 'default'), false, [], setting);
  }

  private get catalogue(): EquipmentCatalogue {
    return (this.catalogueRead ??= catalogueOf(this.scenario));
  }

  private match(header: string): ColumnMatch | undefined {
    if (!this.matches.has(header)) {
      this.matches.set(header, identifyColumn(header, this.scenario.methods.map(methodName)));
    }
    return this.matches.get(header);
  }

  /** Straight from the text, since reading the whole sites table after each edit would take too long. */
  private siteCell(row: number, name: string): string | undefined {
    const { columns = [], rows = [] } = this.scenario.tables.sites ?? {};
    const cell = rows[row]?.[columns.findIndex((header) => this.match(header)?.column.name === name)];
    return isUnset(cell) ? undefined : cell.trim();
  }

  private groupsIn(equipment: string | undefined): NamedGroup[] {
    const read = this.catalogue.read(equipment ? { value: equipment, place: () => ({}) } : undefined);
    return typeof read === 'number' ? [] : read;
  }

  private atSite(name: 'sites' | 'siteTypes', row: number, setting: Setting): Answer {
    const types = sheetOf(this.scenario, 'siteTypes');
    this.typeRows ??= types?.indexBy('site_type');
    const typeRow =
      name === 'sites' ? (this.typeRows?.get(this.siteCell(row, 'site_type') ?? '') ?? -1) : row;
    const ofType = name === 'sites' ? types?.given(setting.key, typeRow)?.value : undefined;
    const own = name === 'sites' ? this.siteCell(row, 'equipment') : undefined;
    const groups = this.groupsIn(own ?? types?.given<string>('equipment', typeRow)?.value);
    const origin = ofType === undefined ? setting.fallbackOrigin : 'siteTypes';
    const found = new Candidates().add(ofType ?? setting.fallback, origin);
    return this.answer(found, false, setting.key === 'equipment' ? [] : groups, setting);
  }

  private belowSite(name: 'equipment' | 'sources', row: number, setting: Setting): Answer {
    const sites = siteListOf(this.scenario);
    const found = new Candidates();
    let user: NamedGroup | undefined;
    for (const [equipment, ofSites] of sites ? valuesByEquipment(sites, setting) : []) {
      const groups = this.groupsIn(equipment);
      for (const group of groups) {
        const isUser =
          name === 'equipment' ? group.row === row : group.runs.some((run) => run.sourceRows.includes(row));
        if (!isUser) continue;
        user = group;
        const { repairable } = setting;
        const run = group.runs.find(({ sourceRows }) => name === 'sources' && sourceRows.includes(row));
        const components =
          run && repairable !== undefined
            ? this.catalogue.componentsOfKind(group, repairable) *
              this.catalogue.sourcesOfKind(run, repairable)
            : 1;
        const sharing =
          repairable === undefined ? groups.length : this.catalogue.groupsOfKind(groups, repairable);
        const ofGroup =
          name === 'sources' ? this.catalogue.equipment?.given(setting.key, group.row) : undefined;
        const above = ofGroup ? new Candidates().add(ofGroup.value, 'equipment') : ofSites;
        found.addShares(above, setting.divided ? components * (ofGroup ? 1 : sharing) : 1);
      }
    }
    return user ? this.answer(found, setting.divided, name === 'equipment' ? [user] : [], setting) : 'unused';
  }

  /** `groups` are those that the row hands its value down to. */
  private answer(found: Candidates, divided: boolean, groups: NamedGroup[], setting: Setting): Answer {
    const { equipment, sources } = this.catalogue;
    const { key, sourceKey, repairable } = setting;
    const setBy = groups.flatMap((group): (InfrastructureTable | undefined)[] => {
      const ofGroup = equipment?.given(key, group.row) ? 'equipment' : undefined;
      if (!sources || sourceKey === undefined) return [ofGroup];
      return group.runs
        .flatMap((run) => run.sourceRows)
        .filter((row) => repairable === undefined || sources.given('repairable', row)?.value === repairable)
        .map((row) => (sources.given(sourceKey, row) ? 'sources' : ofGroup));
    });
    // None of its sources is of the kind that the setting is for.
    if (groups.length > 0 && setBy.length === 0) return 'unused';
    return {
      values: found.values,
      origins: [...found.origins],
      divided,
      overriddenIn: (['equipment', 'sources'] as const).filter((table) => setBy.includes(table)),
      fullyOverridden: setBy.length > 0 && !setBy.includes(undefined),
    };
  }
}
