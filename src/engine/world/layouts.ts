import { LIMITS } from '../../common/limits.ts';
import { ceil } from '../../common/rounding.ts';
import { Setting } from '../../scenario/inheritance/setting.ts';
import type { Equipment, Split } from '../../scenario/tables/equipment.ts';
import { withinLimit } from '../../scenario/within-limit.ts';
import type { Sources } from '../model.ts';
import { keyOf } from '../random/keyed.ts';
import {
  EMISSION_KINDS,
  SourceSettings,
  type EmissionKind,
  type SettingsContext,
  type SourceAddress,
} from './source-settings.ts';

/** One way in which sites are built. Sites share it when nothing that their sources inherit differs. */
export interface Layout {
  /** The first site built this way. */
  siteRow: number;
  equipment: Equipment;
  componentCount: number;
}

export interface Layouts {
  layouts: Layout[];
  /** For each row of the sites table. */
  layoutOfRow: Int32Array;
  sources: Sources;
  /** For each row of `sources`, its row of the equipment table and of the sources table, or -1. */
  equipmentRow: Int32Array;
  sourceRow: Int32Array;
}

const PLACEHOLDER_NAMES = { repairable: 'Placeholder_Rep', non_repairable: 'Placeholder_NonRep' };
/** A generic site gets a component for each emission that it can expect in this many days. */
const PLACEHOLDER_DAYS = 730;

/** Sorts the sites by layout. */
function findLayouts({
  sheets,
  siteList,
  catalogue,
}: SettingsContext): Pick<Layouts, 'layouts' | 'layoutOfRow'> {
  const { sheet } = siteList;
  const inherited = [...sheet.headers.known.values()]
    .filter(({ column }) => column.tables.includes('equipment') && !column.name.startsWith('survey_'))
    .map(({ index }) => index);
  const layouts: Layout[] = [];
  const layoutOfRow = new Int32Array(sheet.table.rows.length);
  const known = new Map<string, number>();
  const named = new Setting<string | undefined>(sheets, 'equipment');
  for (const siteRow of sheet.rows) {
    let signature = String(siteList.typeRow[siteRow]);
    for (const index of inherited) signature += `\0${sheet.table.rows[siteRow][index] ?? ''}`;
    let layout = known.get(signature);
    if (layout === undefined) {
      const equipment = catalogue.read(named.given(siteList.rowsOf(siteRow)));
      known.set(signature, (layout = layouts.push({ siteRow, equipment, componentCount: 0 }) - 1));
    }
    layoutOfRow[siteRow] = layout;
  }
  return { layouts, layoutOfRow };
}

/** No fewer than the rows of `Sources` that some equipment needs. */
function mostSources(equipment: Equipment): number {
  if (typeof equipment === 'number') return equipment * EMISSION_KINDS.length;
  return equipment
    .flatMap(({ runs }) => runs)
    .reduce((sum, run) => sum + (run.sourceRows.length || EMISSION_KINDS.length), 0);
}

/** A run of like components, placed in its site. */
interface PlacedRun {
  groupIndex: number;
  groupName: string;
  split(kind: EmissionKind): Split;
  componentName: string;
  count: number;
}

class SourcesBuilder {
  private readonly context: SettingsContext;
  private readonly settings: SourceSettings;
  private readonly nameIndex = new Map<string, number>();
  private count = 0;
  readonly built: Pick<Layouts, 'sources' | 'equipmentRow' | 'sourceRow'>;

  constructor(context: SettingsContext, layoutCount: number, capacity: number) {
    const ints = () => new Int32Array(capacity);
    this.context = context;
    this.settings = new SourceSettings(context);
    const sources: Sources = {
      firstOfLayout: new Int32Array(layoutCount + 1),
      key: ints(),
      group: ints(),
      firstComponent: ints(),
      componentCount: ints(),
      productionRate: new Float64Array(capacity),
      rate: ints(),
      duration: ints(),
      repairable: new Uint8Array(capacity),
      multiple: new Uint8Array(capacity),
      leaksAgain: new Uint8Array(capacity),
      emittingDays: ints(),
      restingDays: ints(),
      someRest: false,
      repairDelay: ints(),
      repairCost: ints(),
      groupName: ints(),
      componentName: ints(),
      sourceName: ints(),
      names: [],
    };
    this.built = { sources, equipmentRow: ints(), sourceRow: ints() };
  }

  addLayout(layout: Layout, index: number): void {
    if (typeof layout.equipment === 'number') this.addGenericGroups(layout, layout.equipment);
    else this.addNamedGroups(layout, layout.equipment);
    this.built.sources.firstOfLayout[index + 1] = this.count;
  }

  private addGenericGroups(layout: Layout, groupCount: number): void {
    const emitters = this.kindsWithRate(layout.siteRow, -1);
    const count = ceil(
      ceil(PLACEHOLDER_DAYS * Math.max(0, ...emitters.map(({ rate }) => rate))) / groupCount,
    );
    const componentName = emitters.length === 1 ? PLACEHOLDER_NAMES[emitters[0].at.kind] : 'Placeholder';
    for (let groupIndex = 0; groupIndex < groupCount; groupIndex++) {
      const run: PlacedRun = {
        groupIndex,
        groupName: String(groupIndex),
        split: () => ({ groups: groupCount, parts: count }),
        componentName,
        count,
      };
      for (const { at } of emitters) this.addSource(layout, run, at, at.kind, '');
      layout.componentCount += count;
    }
  }

  private addNamedGroups(layout: Layout, groups: Exclude<Equipment, number>): void {
    const { catalogue } = this.context;
    const { sources } = catalogue;
    const { siteRow } = layout;
    const splits = {
      repairable: catalogue.splitOf(groups, true),
      non_repairable: catalogue.splitOf(groups, false),
    };
    groups.forEach((group, groupIndex) => {
      const { name: groupName, row: equipmentRow, runs } = group;
      for (const components of runs) {
        const { name, count, sourceRows } = components;
        const run: PlacedRun = {
          groupIndex,
          groupName,
          split: (kind) => splits[kind](group, components),
          componentName: name,
          count,
        };
        for (const sourceRow of sourceRows) {
          const repairable = sources?.given<boolean>('repairable', sourceRow)?.value;
          if (repairable === undefined) continue;
          const at = this.settings.addressOf(
            EMISSION_KINDS[repairable ? 0 : 1],
            siteRow,
            equipmentRow,
            sourceRow,
          );
          this.addSource(layout, run, at, sources?.given<string>('source', sourceRow)?.value ?? '', name);
        }
        // With no sources table, a component is like a generic one.
        const emitters = sources ? [] : this.kindsWithRate(siteRow, equipmentRow);
        for (const { at } of emitters) this.addSource(layout, run, at, at.kind, name);
        if (sources || emitters.length > 0) layout.componentCount += count;
      }
    });
  }

  /** The kinds of emission that a component without rows in the sources table gives off. */
  private kindsWithRate(siteRow: number, equipmentRow: number): { at: SourceAddress; rate: number }[] {
    const { settings } = this;
    const address = (kind: EmissionKind) => settings.addressOf(kind, siteRow, equipmentRow);
    const kinds = EMISSION_KINDS.map(address).map((at) => ({
      at,
      rate: settings.emission<number>('emissions_production_rate', at)?.value,
    }));
    const unset = kinds.filter(({ rate }) => rate === undefined).map(({ at }) => at);
    const named = unset.filter((at) => settings.emission('emissions_rate_source', at));
    if (unset.length === EMISSION_KINDS.length)
      settings.reportMissing('emissions_production_rate', named[0] ?? unset[0]);
    else if (named.length > 0) this.warnOfIdleRates(named[0]);
    return kinds.flatMap(({ at, rate }) => (rate ? [{ at, rate }] : []));
  }

  private warnOfIdleRates(at: SourceAddress): void {
    this.context.problems.warn(
      this.settings.emission('emissions_rate_source', at)?.place() ?? {},
      `There is a rate source but no production rate for ${at.kind.replace('_', '-')} emissions, so none start.`,
      'Set their emissions_production_rate: to 0, if that is what you mean.',
    );
  }

  /** `keyName` is the component's name in the key. Generic ones have none, as theirs changes with the kinds present. */
  private addSource(layout: Layout, run: PlacedRun, at: SourceAddress, name: string, keyName: string): void {
    const { sources, equipmentRow, sourceRow } = this.built;
    const row = this.count++;
    const values = this.settings.resolve(at, run.split(at.kind));
    for (const column of Object.keys(values) as (keyof typeof values)[])
      sources[column][row] = values[column];
    sources.someRest ||= values.restingDays > 0;
    sources.key[row] = keyOf(name, keyOf(keyName, keyOf(run.groupName)));
    sources.group[row] = run.groupIndex;
    sources.firstComponent[row] = layout.componentCount;
    sources.componentCount[row] = run.count;
    sources.groupName[row] = this.nameNumber(run.groupName);
    sources.componentName[row] = this.nameNumber(run.componentName);
    sources.sourceName[row] = this.nameNumber(name);
    equipmentRow[row] = at.equipment;
    sourceRow[row] = at.sources;
  }

  private nameNumber(name: string): number {
    if (!this.nameIndex.has(name)) this.nameIndex.set(name, this.built.sources.names.push(name) - 1);
    return this.nameIndex.get(name) ?? 0;
  }
}

/** Builds every site of the table down to its sources. The arrays of `sources` may be longer than its rows. */
export function compileLayouts(context: SettingsContext): Layouts | undefined {
  const { layouts, layoutOfRow } = findLayouts(context);
  const sizes = new Map(
    [...new Set(layouts.map(({ equipment }) => equipment))].map((e) => [e, mostSources(e)]),
  );
  const capacity = layouts.reduce((sum, { equipment }) => sum + (sizes.get(equipment) ?? 0), 0);
  const refusal = {
    place: context.siteList.sheet.place(),
    what: 'distinct sources',
    remedy: 'Let more sites share their equipment and emission settings, through site types.',
  };
  if (!withinLimit(capacity, LIMITS.distinctSources, refusal, context.problems)) return undefined;
  const builder = new SourcesBuilder(context, layouts.length, capacity);
  layouts.forEach((layout, index) => builder.addLayout(layout, index));
  return { layouts, layoutOfRow, ...builder.built };
}
