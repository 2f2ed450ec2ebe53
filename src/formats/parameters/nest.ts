import { Document, visit, type ScalarTag } from 'yaml';
import { dateParts } from '../../common/dates.ts';
import { LEVELS } from '../../scenario/parameters/levels.ts';
import type { Parameter } from '../../scenario/parameters/parameter.ts';
import { BadValue, readValue } from '../../scenario/parameters/read-value.ts';
import type { Level, RawValue } from '../../scenario/scenario.ts';

/** Maps, because a user's key or name may be `__proto__`. */
export type Nested = Map<string, RawValue | Nested>;

/** A value in the form that LDAR-Sim reads. A wrong one stays as it is, so that nothing is lost. */
export function fileValue(parameter: Parameter, raw: RawValue | undefined): RawValue | undefined {
  const value = readValue(parameter, raw);
  if (value instanceof BadValue) return raw;
  return parameter.kind === 'date' && typeof value === 'number' ? dateParts(value) : value;
}

/** A level's values under their headings, opened by its `parameter_level` and `version`. */
export function nest(level: Level, values: Iterable<readonly [string, RawValue]>): Nested {
  const root: Nested = new Map([
    ['parameter_level', LEVELS[level].nameInFiles],
    ['version', '4.0'],
  ]);
  for (const [path, value] of values) {
    // An unknown key stays whole: split up, it could clash with a heading.
    const keys = Object.hasOwn(LEVELS[level].parameters, path) ? path.split('.') : [path];
    let map = root;
    while (keys.length > 1) {
      const inner = map.get(keys[0]) ?? new Map();
      if (!(inner instanceof Map)) break;
      map.set(keys[0], inner);
      map = inner;
      keys.shift();
    }
    if (!(map.get(keys.join('.')) instanceof Map)) map.set(keys.join('.'), value);
  }
  return root;
}

/** PyYAML reads `1e-7` as text: it needs the point in `1.0e-7`. */
const WITH_EXPONENT: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: (value) => typeof value === 'number' && /^-?\de/.test(String(value)),
  test: /^-?\d\.0e[+-]\d+$/,
  resolve: Number,
  stringify: ({ value }) => String(value).replace('e', '.0e'),
};

/** Text that PyYAML reads alike: a name such as `no` is quoted. */
export function toYaml(nested: Nested): string {
  const document = new Document(nested, {
    aliasDuplicateObjects: false,
    compat: 'yaml-1.1',
    customTags: (tags) => [WITH_EXPONENT, ...tags],
  });
  visit(document, { Seq: (_, list) => void (list.flow = true) });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
