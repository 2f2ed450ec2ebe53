import { tidy } from '../../common/rounding.ts';
import type { Level, RawValue } from '../../scenario/scenario.ts';
import { MOST_POINTS, type SetsStudy, type Variable, variablePath } from '../../scenario/study.ts';
import {
  isMapping,
  levelNamed,
  nameIn,
  numbersIn,
  refuseUnknownKeys,
  type Fault,
  type Mapping,
} from './mapping.ts';

const LEVEL = 'Sensitivity Parameter Level';
const COUNT = 'Sensitivity Sets Provided';
const SETS = 'Sensitivity Sets';
const OUTPUTS = 'Sensitivity Summary Outputs Information';
const INTERVAL = 'Confidence Interval';
const SENSITIVITY_KEYS = [LEVEL, COUNT, SETS, OUTPUTS];

const DEFAULT_INTERVAL = 95;

interface Varied {
  variable: Variable;
  values: unknown;
}

/** The parameters under a heading, by dotted path. */
function flatten(mapping: Mapping, level: Level, owner?: string, prefix = ''): Varied[] {
  return Object.entries(mapping).flatMap(([key, values]) =>
    isMapping(values)
      ? flatten(values, level, owner, `${prefix}${key}.`)
      : { variable: { level, ...(owner !== undefined && { owner }), key: prefix + key }, values },
  );
}

function readVaried(sets: unknown, level: Level, fault: Fault): Varied[] {
  if (level === 'world') return isMapping(sets) ? flatten(sets, level) : [];
  const noun = level === 'methods' ? 'Method' : 'Program';
  const keys = [`${noun} Name`, `${noun} Sensitivity Parameters`];
  return [sets ?? []].flat().flatMap((entry) => {
    const mapping = isMapping(entry) ? entry : {};
    refuseUnknownKeys(mapping, keys, fault);
    const [owner, parameters] = [nameIn(mapping[keys[0]]), mapping[keys[1]]];
    if (owner && isMapping(parameters)) return flatten(parameters, level, owner);
    fault(SETS, `An entry lacks its ${keys[owner ? 1 : 0]}.`, `Give each entry ${keys.join(' and ')}.`);
    return [];
  });
}

function readPercentiles(outputs: unknown, fault: Fault): [number, number] {
  const mapping = isMapping(outputs) ? outputs : {};
  refuseUnknownKeys(mapping, [INTERVAL], fault);
  const given = numbersIn(mapping[INTERVAL] ?? DEFAULT_INTERVAL) ?? [];
  const [low, high] =
    given.length === 1
      ? [-1, 1].map((side) => tidy(50 + (side * given[0]) / 2))
      : given.toSorted((a, b) => a - b);
  if (given.length > 2 || !(low >= 0 && low < high && high <= 100))
    fault(INTERVAL, 'This is not one percentage or two percentiles.', 'Write [90], or [5, 95].');
  return [low, high];
}

const isRaw = (value: unknown): value is RawValue =>
  Array.isArray(value) ? value.every(isRaw) : !isMapping(value);

/** Reads a parsed sensitivity file of LDAR-Sim. What it says is checked against a scenario by `checkSets`. */
export function readSets(mapping: Mapping, fault: Fault): SetsStudy | undefined {
  refuseUnknownKeys(mapping, SENSITIVITY_KEYS, fault);
  const percentiles = readPercentiles(mapping[OUTPUTS], fault);
  const [count = 0] = numbersIn(mapping[COUNT]) ?? [];
  const isCount = Number.isInteger(count) && count >= 1 && count <= MOST_POINTS;
  if (!isCount)
    fault(
      COUNT,
      'The number of sets is missing or cannot be used.',
      `Give a whole number from 1 to ${MOST_POINTS}.`,
    );
  const level = levelNamed(mapping[LEVEL]);
  if (level !== 'world' && level !== 'programs' && level !== 'methods') {
    fault(LEVEL, 'The level is missing or unknown.', 'Use virtual_world, programs or methods.');
    return undefined;
  }
  const varied = readVaried(mapping[SETS], level, fault);
  if (varied.length === 0)
    fault(
      SETS,
      'No parameter is varied.',
      'Nest them as in their parameter file, each with a list of values.',
    );
  if (!isCount) return undefined;
  const lists = varied.map(({ variable, values }, at) => {
    const list = Array.isArray(values) ? values : [values];
    const path = variablePath(variable);
    if (varied.findIndex((other) => variablePath(other.variable) === path) < at)
      fault(path, 'This parameter is varied twice.', 'Keep one list of values.');
    if (!isRaw(list))
      fault(path, 'A value holds keys of its own.', 'Give each parameter its own list of values.');
    if (list.length !== count) {
      const remedy = 'Give one value for each set. Where a value is a list, nest it: [[0.1], [0.5]].';
      fault(path, `${COUNT} is ${count}, and this list has ${list.length}.`, remedy);
    }
    return list as RawValue[];
  });
  const sets = Array.from({ length: count }, (_, set) =>
    varied.map(({ variable }, i) => ({ variable, value: lists[i][set] })),
  );
  return { kind: 'sets', sets, percentiles };
}
