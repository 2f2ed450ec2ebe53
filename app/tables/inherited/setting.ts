import { METHOD_PARAMETERS } from '../../../src/scenario/parameters/method.ts';
import { BadValue, isUnset, readValue, type Value } from '../../../src/scenario/parameters/read-value.ts';
import { resolveValues } from '../../../src/scenario/parameters/resolve.ts';
import { WORLD_PARAMETERS } from '../../../src/scenario/parameters/world.ts';
import { methodName, type Scenario } from '../../../src/scenario/scenario.ts';
import { identifyColumn } from '../../../src/scenario/tables/columns.ts';
import type { Origin } from './candidates.ts';

/** Something that is handed down from the parameters through the tables. */
export interface Setting {
  /** Its header in the site, site type and equipment tables. */
  key: string;
  /** Its header in the sources table, if it can be set there. */
  sourceKey?: string;
  /** Set when it concerns only the sources of one kind. */
  repairable?: boolean;
  /** A site's value is split among its groups, and a production rate further among their components. */
  divided: boolean;
  /** What holds when no table says anything. */
  fallback: Value | undefined;
  fallbackOrigin: Origin;
}

const KIND = /^(non_)?repairable_/;
const DIVIDED = /production_rate$|^survey_(time|cost)$/;

/** Undefined for a column that takes no value from above, and `unused` for one that its method ignores. */
export function settingOf(scenario: Scenario, key: string): Setting | 'unused' | undefined {
  const { column, method } = identifyColumn(key, scenario.methods.map(methodName)) ?? {};
  const set = method === undefined ? scenario.world : scenario.methods.find((m) => methodName(m) === method);
  if (!column || !set) return undefined;
  const { inherits, name, parameter } = column;
  if (inherits === undefined) {
    const fallback = name === 'equipment' ? '1' : (parameter.default as Value | undefined);
    return fallback === undefined ? undefined : { key, divided: false, fallback, fallbackOrigin: 'default' };
  }
  const values: Record<string, Value | undefined> =
    method === undefined ? resolveValues(WORLD_PARAMETERS, set) : resolveValues(METHOD_PARAMETERS, set);
  if (parameter.applies?.(values) === false) return 'unused';
  const ofKind = method === undefined;
  return {
    key,
    sourceKey: ofKind ? key.replace(KIND, '') : column.tables.includes('sources') ? key : undefined,
    repairable: ofKind ? !key.startsWith('non_') : undefined,
    divided: DIVIDED.test(name),
    // A wrong parameter is resolved to its default, which no run would use.
    fallback: readValue(parameter, set.values[inherits]) instanceof BadValue ? undefined : values[inherits],
    fallbackOrigin: isUnset(set.values[inherits]) ? 'default' : 'parameter',
  };
}
