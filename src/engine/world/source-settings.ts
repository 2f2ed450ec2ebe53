import type { Value } from '../../scenario/parameters/read-value.ts';
import type { Section } from '../../scenario/parameters/resolve.ts';
import type { WorldParameters } from '../../scenario/parameters/world.ts';
import type { Place, ProblemList } from '../../scenario/problem.ts';
import { quote } from '../../common/suggest.ts';
import type { EMISSION_SETTINGS } from '../../scenario/tables/columns.ts';
import type { DrawLists } from './draw-lists.ts';
import type { EquipmentCatalogue } from '../../scenario/tables/equipment.ts';
import type { Given } from '../../scenario/tables/sheet.ts';
import type { SiteList } from '../../scenario/tables/site-list.ts';

export const EMISSION_KINDS = ['repairable', 'non_repairable'] as const;
export type EmissionKind = (typeof EMISSION_KINDS)[number];
type EmissionSetting = (typeof EMISSION_SETTINGS)[number];

/** The rows that speak of one source, from the coarsest. -1 is none. */
export interface SourceAddress {
  siteRow: number;
  equipmentRow: number;
  sourceRow: number;
  kind: EmissionKind;
}

export interface SourceValues {
  productionRate: number;
  rate: number;
  duration: number;
  repairable: number;
  multiple: number;
  leaksAgain: number;
  emittingDays: number;
  restingDays: number;
  repairDelay: number;
  repairCost: number;
}

export interface SettingsContext {
  world: Section<WorldParameters>;
  siteList: SiteList;
  catalogue: EquipmentCatalogue;
  lists: DrawLists;
  problems: ProblemList;
}

/** Propagation: the most specific value wins, out of parameter file, site type, site, equipment and source. */
export class SourceSettings {
  private readonly context: SettingsContext;

  constructor(context: SettingsContext) {
    this.context = context;
  }

  /** The source takes one part in `partsOfGroup` of its group's production rate, and that one in `groups` of the site's. */
  resolve(at: SourceAddress, groups: number, partsOfGroup: number): SourceValues {
    const { world, catalogue, lists, siteList } = this.context;
    const production = 'emissions_production_rate';
    const perSource = catalogue.sources?.given<number>(production, at.sourceRow)?.value;
    const perGroup = catalogue.equipment?.given<number>(`${at.kind}_${production}`, at.equipmentRow)?.value;
    const given = this.emission<number>(production, at);
    if (!given) this.reportMissing(production, at);
    const productionRate = perSource ?? (perGroup ?? (given?.value ?? 0) / groups) / partsOfGroup;
    const rateSource = productionRate > 0 ? this.emission<string>('emissions_rate_source', at) : undefined;
    if (productionRate > 0 && !rateSource) this.reportMissing('emissions_rate_source', at);
    const repairTerm = (term: 'delay' | 'cost') =>
      lists.amount(
        term,
        catalogue.sources?.given(`repair_${term}`, at.sourceRow) ??
          catalogue.equipment?.given(`repairable_repair_${term}`, at.equipmentRow) ??
          siteList.given(`repairable_repair_${term}`, at.siteRow) ??
          this.fromWorld(`repairs.${term}.values`) ?? { value: [0], place: () => ({}) },
      );
    const multiple = this.emission<boolean>('multiple_emissions_per_source', at)?.value;
    return {
      productionRate,
      rate: rateSource ? lists.rate(rateSource) : 0,
      duration: this.emission<number>('duration', at)?.value ?? 0,
      repairable: Number(at.kind === 'repairable'),
      multiple: Number(multiple),
      leaksAgain: Number(
        !multiple && at.kind === 'repairable' && world.values['emissions.leaks_again_after_repair'],
      ),
      ...this.cycle(at.sourceRow),
      repairDelay: repairTerm('delay'),
      repairCost: repairTerm('cost'),
    };
  }

  emission<T extends Value>(setting: EmissionSetting, at: SourceAddress): Given<T> | undefined {
    const { catalogue, siteList } = this.context;
    return (
      catalogue.sources?.given<T>(setting, at.sourceRow) ??
      catalogue.equipment?.given<T>(`${at.kind}_${setting}`, at.equipmentRow) ??
      siteList.given<T>(`${at.kind}_${setting}`, at.siteRow) ??
      this.fromWorld<T>(`emissions.${at.kind}_emissions.${setting}`)
    );
  }

  /** Points to the most specific place that could hold the value. A value that is there but wrong has its own problem. */
  reportMissing(setting: EmissionSetting, at: SourceAddress): void {
    const { world, siteList, catalogue, problems } = this.context;
    const { sources, equipment } = catalogue;
    const parameter = `emissions.${at.kind}_emissions.${setting}` as const;
    const column = `${at.kind}_${setting}`;
    const isReported =
      world.isSet(parameter) ||
      siteList.isAccountedFor(column, at.siteRow) ||
      equipment?.isSet(column, at.equipmentRow) ||
      sources?.isSet(setting, at.sourceRow);
    if (isReported) return;
    let [place, owner]: [Place, string] = [world.place(parameter), 'The sites have'];
    if (sources && at.sourceRow >= 0) {
      place = sources.place(at.sourceRow, setting);
      owner = `The source ${quote(sources.given<string>('source', at.sourceRow)?.value ?? '')} has`;
    } else if (siteList.hasColumn(column)) {
      place = siteList.sheet.place(at.siteRow, column);
      owner = `Site ${quote(siteList.id(at.siteRow))} has`;
    }
    problems.error(place, `${owner} no ${setting} at any level.`, `Set ${parameter}, or give it in a table.`);
  }

  private fromWorld<T extends Value>(key: keyof WorldParameters): Given<T> | undefined {
    const { world } = this.context;
    const value = world.values[key] as T | undefined;
    return value === undefined ? undefined : { value, place: () => world.place(key) };
  }

  private cycle(sourceRow: number): Pick<SourceValues, 'emittingDays' | 'restingDays'> {
    const { sources } = this.context.catalogue;
    if (!sources || sources.given('persistent', sourceRow)?.value !== false) {
      return { emittingDays: 0, restingDays: 0 };
    }
    const days = (key: string, least: number) => {
      const value = sources.given<number>(key, sourceRow)?.value;
      if (value === undefined ? !sources.isSet(key, sourceRow) : value < least) {
        this.context.problems.error(
          sources.place(sourceRow, key),
          `A source that is not persistent needs an ${key} of ${least} or more days.`,
          'Set it, or make the source persistent.',
        );
      }
      return value ?? 0;
    };
    const [emittingDays, restingDays] = [days('active_duration', 1), days('inactive_duration', 0)];
    return { emittingDays: restingDays === 0 ? 0 : emittingDays, restingDays };
  }
}
