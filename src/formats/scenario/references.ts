import { METHOD_PARAMETERS } from '../../scenario/parameters/method.ts';
import type { Parameter } from '../../scenario/parameters/parameter.ts';
import { BadValue, readValue } from '../../scenario/parameters/read-value.ts';
import { resolveValues } from '../../scenario/parameters/resolve.ts';
import { WORLD_PARAMETERS } from '../../scenario/parameters/world.ts';
import type { Place } from '../../scenario/problem.ts';
import { methodName, type ParameterSet, type Scenario, type Level } from '../../scenario/scenario.ts';
import { TABLE_DESCRIPTIONS, type TableName } from '../../scenario/table.ts';

/** A parameter that names a file. */
export interface Reference {
  /** As the parameter writes it. */
  name: string;
  level: Level;
  index?: number;
  key: string;
  place: Place;
  /** Whether a run cannot do without the file. */
  isNeeded: boolean;
  /** The column that is read from it, where the parameters say. */
  column?: string;
}

export const ERROR_SOURCE = 'sensor.quantification_error.quantification_parameters';

function refer(
  set: ParameterSet,
  target: Pick<Reference, 'level' | 'index' | 'key'>,
  name: unknown,
  isNeeded: boolean,
  column?: unknown,
): Reference[] {
  if (typeof name !== 'string') return [];
  const place = { ...(set.origins?.[target.key] ?? set.origin), key: target.key, target };
  return [{ name, ...target, place, isNeeded, column: typeof column === 'string' ? column : undefined }];
}

function valueIn(parameter: Parameter, set: ParameterSet, key: string) {
  const value = readValue(parameter, set.values[key]);
  return value instanceof BadValue ? undefined : value;
}

export function tableReference({ world }: Scenario, table: TableName): Reference | undefined {
  const key = TABLE_DESCRIPTIONS[table].parameter;
  return refer(world, { level: 'world', key }, valueIn(WORLD_PARAMETERS[key], world, key), true).at(0);
}

export function weatherReferences({ world }: Scenario): Reference[] {
  const values = resolveValues(WORLD_PARAMETERS, world);
  const names = (values.weather_file ?? '').split(';').map((name) => name.trim());
  return names
    .filter(Boolean)
    .flatMap((name) => refer(world, { level: 'world', key: 'weather_file' }, name, values.consider_weather));
}

export function valueTableReferences({ world, methods, programs }: Scenario): Reference[] {
  const repairs = resolveValues(WORLD_PARAMETERS, world);
  const ofWorld = (['cost', 'delay'] as const).flatMap((term) => {
    const [key, column] = [`repairs.${term}.file` as const, repairs[`repairs.${term}.values`]];
    return refer(world, { level: 'world', key }, repairs[key], typeof column === 'string', column);
  });
  const used = new Set(programs.flatMap(({ values }) => values.method_labels).map(String));
  const ofMethods = methods.flatMap((method, index) => {
    const values = resolveValues(METHOD_PARAMETERS, method);
    const from = (key: string, name: unknown, applies: boolean, column: unknown) =>
      refer(method, { level: 'methods', index, key }, name, applies && used.has(methodName(method)), column);
    const [errorFile, errorColumn] = values[ERROR_SOURCE];
    return [
      ...from(
        'time_between_sites.file',
        values['time_between_sites.file'],
        values.deployment_type !== 'stationary',
        'time_between_sites',
      ),
      ...from(
        'sensor.detection_table',
        values['sensor.detection_table'],
        values['sensor.type'] === 'detection_table',
        'probability',
      ),
      ...from(
        ERROR_SOURCE,
        errorFile,
        values['sensor.quantification_error.quantification_type'] === 'sample',
        errorColumn,
      ),
    ];
  });
  return [...ofWorld, ...ofMethods];
}

/** `book.xlsx#Sites` names one sheet of a workbook. */
export function splitSheetName(name: string): { file: string; sheet?: string } {
  const [, file, sheet] = /^(.*?\.xls[xm])#(.+)$/i.exec(name) ?? [];
  return file === undefined ? { file: name } : { file, sheet };
}
