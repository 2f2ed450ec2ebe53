import { rollup } from 'd3-array';
import { METHOD_PARAMETERS } from '../parameters/method.ts';
import { boolean, integer, number, text, type Parameter } from '../parameters/parameter.ts';
import { WORLD_PARAMETERS } from '../parameters/world.ts';
import type { TableName, Table } from '../table.ts';
import { KIND_COLUMNS } from './kind-columns.ts';

export type InfrastructureTable = Exclude<TableName, 'emissions'>;

export interface Column {
  /** The header, without the `{method}_` of a method's column. */
  name: string;
  otherSpellings?: readonly string[];
  tables: readonly InfrastructureTable[];
  requiredIn?: readonly InfrastructureTable[];
  perMethod?: true;
  /** How a cell is read, labelled and explained. */
  parameter: Parameter;
  /** The path of the world or method parameter that an empty cell falls back to. */
  inherits?: string;
  /** For a setting of one kind of emission: which, and its header in the sources table, where each row has a kind. */
  ofKind?: { repairable: boolean; inSources: string };
  /** A site's value is split among its groups, and a production rate further among their sources. */
  isDivided?: boolean;
}

/** The rows that speak of one site, group or source. A table that has none is left out, or -1. */
export type Rows = Partial<Record<InfrastructureTable, number>>;

const SITE = ['sites', 'siteTypes'] as const;
const GROUP = [...SITE, 'equipment'] as const;
const LEAVES = ['sources', 'kinds'] as const;
const ALL = [...GROUP, ...LEAVES] as const;
const group = 'Table';

function required(name: string, tables: readonly InfrastructureTable[], parameter: Parameter): Column {
  return { name, tables, requiredIn: tables, parameter };
}

function fromWorld(
  name: string,
  inherits: keyof typeof WORLD_PARAMETERS,
  tables: readonly InfrastructureTable[],
  otherSpellings?: string[],
): Column {
  const inSources = name.replace(/^(non_)?repairable_/, '');
  const ofKind = inSources === name ? undefined : { repairable: !name.startsWith('non_'), inSources };
  const isDivided = inSources === 'emissions_production_rate';
  return { name, otherSpellings, tables, inherits, ofKind, isDivided, parameter: WORLD_PARAMETERS[inherits] };
}

function fromMethod(
  name: string,
  inherits: keyof typeof METHOD_PARAMETERS,
  tables: readonly InfrastructureTable[],
  otherSpellings?: string[],
): Column {
  return { name, otherSpellings, tables, inherits, perMethod: true, parameter: METHOD_PARAMETERS[inherits] };
}

/** What can be set for each kind of emission. The sources table drops the kind from the header. */
export const EMISSION_SETTINGS = [
  'emissions_rate_source',
  'emissions_production_rate',
  'duration',
  'multiple_emissions_per_source',
] as const;

export const COLUMNS: readonly Column[] = [
  required('site_ID', ['sites'], text({ group, label: 'Site ID', help: 'A name that no other site has.' })),
  {
    ...required(
      'lat',
      ['sites'],
      number({ group, label: 'Latitude', unit: '°N', min: -90, max: 90, help: 'Decimal degrees north.' }),
    ),
    otherSpellings: ['latitude'],
  },
  {
    ...required(
      'lon',
      ['sites'],
      number({
        group,
        label: 'Longitude',
        unit: '°E',
        min: -180,
        max: 360,
        help: 'Decimal degrees east: negative in the Americas.',
      }),
    ),
    otherSpellings: ['longitude', 'long', 'lng'],
  },
  required(
    'site_type',
    SITE,
    text({ group, label: 'Site type', help: 'Sites of one type share its values.' }),
  ),
  {
    name: 'equipment',
    tables: GROUP,
    requiredIn: ['equipment'],
    parameter: text({
      group,
      label: 'Equipment',
      help: 'Names from the equipment table, separated by commas or semicolons, or a number of generic groups.',
    }),
  },
  required(
    'component',
    ['sources'],
    text({ group, label: 'Component', help: 'A component counted in the equipment table.' }),
  ),
  required(
    'source',
    ['sources'],
    text({ group, label: 'Source', help: 'One way in which the component emits.' }),
  ),
  required(
    'repairable',
    LEAVES,
    boolean({ group, label: 'Repairable', help: 'A leak that a repair stops, as opposed to a vent.' }),
  ),
  {
    name: 'persistent',
    tables: ['sources'],
    parameter: boolean({
      group,
      label: 'Persistent',
      default: true,
      help: 'Emits every day, without rests.',
    }),
  },
  {
    name: 'active_duration',
    tables: ['sources'],
    parameter: integer({
      group,
      label: 'Days emitting',
      unit: 'days',
      min: 0,
      max: 100_000,
      help: 'How long a source that is not persistent emits before it rests.',
    }),
  },
  {
    name: 'inactive_duration',
    tables: ['sources'],
    parameter: integer({
      group,
      label: 'Days at rest',
      unit: 'days',
      min: 0,
      max: 100_000,
      help: 'How long a source that is not persistent rests before it emits again.',
    }),
  },
  ...EMISSION_SETTINGS.flatMap((setting) => [
    fromWorld(`repairable_${setting}`, `emissions.repairable_emissions.${setting}`, GROUP),
    fromWorld(`non_repairable_${setting}`, `emissions.non_repairable_emissions.${setting}`, GROUP),
    fromWorld(setting, `emissions.repairable_emissions.${setting}`, ['sources']),
  ]),
  fromWorld('repairable_repair_delay', 'repairs.delay.values', GROUP, ['repairable_repairs_delay']),
  fromWorld('repairable_repair_cost', 'repairs.cost.values', GROUP, ['repairable_repairs_cost']),
  fromWorld('repair_delay', 'repairs.delay.values', LEAVES, ['repairs_delay']),
  fromWorld('repair_cost', 'repairs.cost.values', LEAVES, ['repairs_cost']),
  {
    name: 'site_deployment',
    tables: SITE,
    perMethod: true,
    parameter: boolean({
      group,
      label: 'Deployed',
      default: true,
      help: 'Whether the method works here at all.',
    }),
  },
  fromMethod('surveys_per_year', 'surveys_per_year', SITE),
  fromMethod('survey_interval', 'survey_interval', SITE),
  fromMethod('deploy_years', 'scheduling.deployment_years', SITE, ['deploy_year']),
  fromMethod('deploy_months', 'scheduling.deployment_months', SITE, ['deploy_month']),
  { ...fromMethod('survey_time', 'survey_time', GROUP), isDivided: true },
  { ...fromMethod('survey_cost', 'cost.per_site', GROUP), isDivided: true },
  fromMethod('spatial', 'coverage.spatial', ALL),
  fromMethod('temporal', 'coverage.temporal', ALL),
  fromMethod('site_baseline', 'site_baseline', SITE),
  fromMethod('wind_sectors', 'wind_sectors', SITE),
  ...Object.entries(KIND_COLUMNS).map(([name, parameter]): Column =>
    parameter.required ? required(name, ['kinds'], parameter) : { name, tables: ['kinds'], parameter },
  ),
];

export interface ColumnMatch {
  column: Column;
  /** For a method's column: the method's own name if it is known, or else the header's prefix. */
  method?: string;
}

/** Headers and the names in them match in any letter case, and with a space for an underscore. */
export const fold = (header: string): string => header.trim().toLowerCase().replace(/\s+/g, '_');

const SPELT = COLUMNS.flatMap((column) =>
  [column.name, ...(column.otherSpellings ?? [])].map((name) => [fold(name), column] as const),
);
const SUFFIXES = SPELT.filter(([, column]) => column.perMethod);
const SPELLINGS = rollup(
  SPELT,
  (same) => same.map(([, column]) => column),
  ([name]) => name,
);

/**
 * What a header means; see `column.tables` for where it has effect. Letter case is ignored. A few mean something
 * else in the table of kinds, which `table` tells apart.
 */
export function identifyColumn(
  header: string,
  methodNames: readonly string[],
  table?: TableName,
): ColumnMatch | undefined {
  const folded = fold(header);
  const meanings = SPELLINGS.get(folded);
  const plain = meanings?.find(({ tables }) => tables.some((home) => home === table)) ?? meanings?.[0];
  if (plain && !plain.perMethod) return { column: plain };
  for (const [suffix, column] of SUFFIXES) {
    if (!folded.endsWith(`_${suffix}`)) continue;
    const prefix = header
      .trim()
      .replace(/\s+/g, ' ')
      .slice(0, -suffix.length - 1);
    const method = methodNames.includes(prefix)
      ? prefix
      : methodNames.find((name) => fold(name) === fold(prefix));
    return { column, method: method ?? prefix };
  }
  return undefined;
}

/** The trimmed cells of a known column, under any of its spellings. All are empty if there is no such column. */
export function textsOf(table: Table | undefined, name: string): string[] {
  const index = table?.columns.findIndex((header) => identifyColumn(header, [])?.column.name === name) ?? -1;
  return table?.rows.map((row) => (index < 0 ? '' : (row[index]?.trim() ?? ''))) ?? [];
}

/** The header that this program writes for a column. */
export const headerOf = ({ column, method }: ColumnMatch): string =>
  method === undefined ? column.name : `${method}_${column.name}`;

/** A column's header in one table, given that in the others. */
export const headerIn = (table: InfrastructureTable, { ofKind }: Column, header: string): string =>
  ofKind && (table === 'sources' || (table === 'kinds' && isRepairTerm(ofKind))) ? ofKind.inSources : header;

/** A kind in the table of kinds inherits its repairs from above, and nothing else. */
export const isRepairTerm = ({ inSources }: NonNullable<Column['ofKind']>): boolean =>
  inSources.startsWith('repair_');

/** The component that a column of the equipment table counts, when the column is no parameter. */
export const componentOf = (header: string): string => header.trim().replace(/_equipment$/i, '');

/** The tables whose columns a kind of emission can count by. */
export const holdsCounts = (table: string): boolean => table === 'sites' || table === 'siteTypes';
