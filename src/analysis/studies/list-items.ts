import { compileCurve } from '../../engine/compile/sensor.ts';
import type { Parameter } from '../../scenario/parameters/parameter.ts';
import { resolveSection } from '../../scenario/parameters/resolve.ts';
import { ProblemList } from '../../scenario/problem.ts';

export const DETECTION_LIMIT = 'sensor.minimum_detection_limit';

/** One number in a parameter's list. */
export interface ListItem {
  item: number;
  label: string;
  unit?: string;
  min?: number;
}

const rate = (item: number, label: string): ListItem => ({ item, label, unit: 'g/s', min: 0 });
const floor = rate(3, 'Detection floor');
const constants = (curve: string): ListItem[] => [
  { item: 0, label: `${curve} constant a` },
  { item: 1, label: `${curve} constant b` },
  floor,
];

/** The numbers of a detection limit mean something else for each sensor. */
const SENSOR_ITEMS: Record<string, ListItem[]> = {
  default: [rate(0, 'Detection limit')],
  OGI_camera_zim: constants('Camera'),
  OGI_camera_rk: [rate(0, 'Rate detected half the time'), rate(1, 'Spread of that rate'), floor],
  METEC_no_wind: constants('Curve'),
};

/** Longer lists are samples to draw from, whose single numbers mean little. */
const MOST_ITEMS = 4;

/** The numbers of a list that can be varied alone. */
export function listItems(key: string, parameter: Parameter, values: Record<string, unknown>): ListItem[] {
  const { kind, label, unit, min } = parameter;
  const list = values[key];
  if (key === DETECTION_LIMIT) return SENSOR_ITEMS[String(values['sensor.type'])] ?? [];
  if (!Array.isArray(list) || typeof list[0] !== 'number' || list.length < 2) return [];
  if (kind === 'range' || kind === 'errorSource')
    return ['lower', 'upper'].map((end, item) => ({ item, label: `${label}, ${end} bound`, unit }));
  return list.length > MOST_ITEMS
    ? []
    : list.map((_, item) => ({ item, label: `${label}, value ${item + 1}`, unit, min }));
}

/** The numbers that a parameter stands at: none if it is unset or names a file or a column. */
export function presentNumbers(key: string, values: Record<string, unknown>): number[] {
  const numbers = [values[key]].flat().filter((value) => typeof value === 'number');
  const sensor = String(values['sensor.type']);
  const isUsualCamera = key === DETECTION_LIMIT && sensor.startsWith('OGI_camera') && numbers.length < 2;
  return isUsualCamera ? usualConstants(sensor) : numbers;
}

/** What a camera takes when it is given fewer than two constants. */
function usualConstants(camera: string): number[] {
  const ignored = new ProblemList();
  const set = { values: { 'sensor.type': camera } };
  const curve = compileCurve(resolveSection('methods', set), [], ignored);
  return curve ? [curve.a, curve.b] : [];
}
