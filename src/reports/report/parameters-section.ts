import { groups } from 'd3-array';
import { isoDate } from '../../common/dates.ts';
import type { RunResults } from '../../engine/summary.ts';
import { worldInForce } from '../../formats/parameters/write-resolved.ts';
import { LEVELS } from '../../scenario/parameters/levels.ts';
import type { Parameter } from '../../scenario/parameters/parameter.ts';
import { isUnset } from '../../scenario/parameters/read-value.ts';
import { resolveValues } from '../../scenario/parameters/resolve.ts';
import {
  methodName,
  programName,
  type ParameterSet,
  type Scenario,
  type Level,
} from '../../scenario/scenario.ts';
import { markup, table, type Content, type Markup } from './html.ts';

function valueText({ kind, unit, whenUnset }: Parameter, value: unknown): string {
  if (value === undefined) return whenUnset ? `Not set: ${whenUnset}` : 'Not set';
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (kind === 'date') return isoDate(Number(value));
  if (Array.isArray(value) && value.length === 0) return 'None';
  const text = Array.isArray(value) ? value.join(kind === 'range' ? ' to ' : ', ') : String(value);
  if (!unit || typeof value === 'string') return text;
  if (unit.startsWith('$')) return `$${text}${unit.slice(1)}`;
  return unit.startsWith('%') ? text + unit : `${text} ${unit}`;
}

/** Every parameter that has an effect. With `onlyChanged`, those that differ from their defaults. */
function rowsOf(level: Level, set: ParameterSet, onlyChanged = false): Content[][] {
  const { parameters } = LEVELS[level];
  const values = resolveValues(parameters, set) as Record<string, unknown>;
  const rows = Object.entries(parameters).flatMap(([key, parameter]) => {
    const value = values[key];
    if (parameter.applies?.(values) === false || (onlyChanged && value === parameter.default)) return [];
    // Our own rarer options do nothing until they are set.
    if (parameter.extension && parameter.advanced && isUnset(set.values[key]) && value !== true) return [];
    // The other sensors read this list as the constants of a curve.
    const isRate = key === 'sensor.minimum_detection_limit' && values['sensor.type'] === 'default';
    const unit = isRate ? 'g/s' : parameter.unit;
    const isDefault = value !== undefined && isUnset(set.values[key]);
    const shown = markup`${valueText({ ...parameter, unit }, value)}${isDefault && markup` <small>(default)</small>`}`;
    const path = key.split(/(?<=\.)/).map((part) => markup`${part}<wbr>`);
    return [{ group: parameter.group, cells: [parameter.label, shown, markup`<code>${path}</code>`] }];
  });
  return groups(rows, ({ group }) => group).flatMap(([group, members]) =>
    members.map(({ cells }, i) => [i === 0 && group, ...cells]),
  );
}

const section = (title: string, rows: Content[][]) =>
  markup`<h3>${title}</h3>${table('parameters', ['Group', 'Parameter', 'Value', 'Name in files'], rows)}`;

/** The seed and the number of simulations are those of the run, which may have been extended. */
export function parametersSection(scenario: Scenario, { info, simulations }: RunResults): Markup {
  const settings = {
    values: { ...scenario.settings.values, seed: info.seed, simulation_count: simulations.length },
  };
  const used = new Set(info.programs.flatMap(({ methods }) => methods.map(({ name }) => name)));
  const methodTitle = (name: string) => `Method: ${name}${used.has(name) ? '' : ' (in no program)'}`;
  const outputs = rowsOf('outputs', scenario.outputs, true);
  return markup`${section(LEVELS.settings.label, rowsOf('settings', settings))}
${section(LEVELS.world.label, rowsOf('world', worldInForce(scenario.world, info)))}
${scenario.programs.map((set) => section(`Program: ${programName(set)}`, rowsOf('programs', set)))}
${scenario.methods.map((set) => section(methodTitle(methodName(set)), rowsOf('methods', set)))}
${outputs.length > 0 && section('Outputs, where not the default', outputs)}`;
}
