import { listNames, quote } from '../../common/suggest.ts';
import { LEVELS } from '../../scenario/parameters/levels.ts';
import { isUnset, readValue } from '../../scenario/parameters/read-value.ts';
import { EXTENSION_SENSORS } from '../../scenario/parameters/sensor.ts';
import { methodName, type ParameterSet, type Scenario, type Level } from '../../scenario/scenario.ts';
import { INFRASTRUCTURE_TABLES } from '../../scenario/table.ts';
import { identifyColumn, type InfrastructureTable } from '../../scenario/tables/columns.ts';

export interface WrittenSet {
  level: Level;
  set: ParameterSet;
  file: string;
}

function ownSettings({ level, set, file }: WrittenSet): string[] {
  const { parameters } = LEVELS[level];
  const own = Object.keys(parameters).filter((key) => parameters[key].extension && !isUnset(set.values[key]));
  const sensor = level === 'methods' && readValue(parameters['sensor.type'], set.values['sensor.type']);
  if (typeof sensor === 'string' && EXTENSION_SENSORS.includes(sensor))
    own.unshift(`the sensor type ${sensor}`);
  if (own.length === 0) return [];
  return [
    `Only LDAR Studio knows ${own.join(', ')} in ${file}. LDAR-Sim refuses the file until ${own.length > 1 ? 'they are' : 'it is'} taken out.`,
  ];
}

function ownColumns(scenario: Scenario, name: InfrastructureTable): string[] {
  const table = scenario.tables[name];
  if (table && name === 'kinds')
    return [
      `Only LDAR Studio knows the kinds of emission in ${table.file}. LDAR-Sim's results will leave these emissions out.`,
    ];
  const methods = scenario.methods.map(methodName);
  const own = (table?.columns ?? []).filter((header) => {
    const column = identifyColumn(header, methods, name)?.column;
    return column?.tables.includes(name) && column.parameter.extension;
  });
  if (!table || own.length === 0) return [];
  return [
    `Only LDAR Studio knows ${listNames(own, Infinity)} in ${table.file}. LDAR-Sim's results will not reflect ${own.length > 1 ? 'these columns' : 'this column'}.`,
  ];
}

function weatherNotes(named: string[], included: string[]): string[] {
  const missing = named.filter((name) => !included.includes(name));
  const reason = 'LDAR-Sim wants a weather file even with weather off';
  if (named.length === 0)
    return [`${reason}. To run these files there, add an ERA5 file and name it in weather_file.`];
  if (missing.length > 0)
    return [
      `The weather file ${listNames(missing)} is named but not included. ${reason}, so put it beside these files.`,
    ];
  if (named.length === 1 && !named[0].endsWith('.zip')) return [];
  return [
    `LDAR-Sim reads its weather from one NetCDF file. To run these files there, merge ${named.map(quote).join(', ')} into one.`,
  ];
}

/** What someone who takes an export to LDAR-Sim has to know. */
export function exportNotes(
  scenario: Scenario,
  sets: WrittenSet[],
  weather: { named: string[]; included: string[] },
): string[] {
  return [
    ...sets.flatMap(ownSettings),
    ...INFRASTRUCTURE_TABLES.flatMap((name) => ownColumns(scenario, name)),
    ...weatherNotes(weather.named, weather.included),
  ];
}
