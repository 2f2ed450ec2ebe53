import { sum } from 'd3-array';
import { addMethod } from '../edits/methods.ts';
import { freeName } from '../edits/names.ts';
import { PREFERRED } from '../parameters/follow-up.ts';
import { methodName, type ParameterSet, type RawValue, type Scenario } from '../scenario.ts';
import { COLUMNS, headerOf } from '../tables/columns.ts';
import { compareMethod, isNamedAfter, isUnchanged, type ClassedSites } from './compare-method.ts';
import { crewsForADay } from './crews.ts';
import { DEPLOYED, MethodInForce } from './method-in-force.ts';
import { termsFor, typesIn } from './site-classes.ts';
import { withTypeColumn } from './site-types.ts';
import type { MethodTemplate } from './templates/template.ts';

/** For each parameter that a template gives, its value at each site type where the method works. */
function valuesByType(template: MethodTemplate, { classes }: ClassedSites) {
  const found = new Map<string, Map<string, RawValue>>();
  for (const { values, at = template.at } of termsFor(template, classes)) {
    for (const [key, value] of Object.entries(values)) {
      const byType = found.get(key) ?? new Map<string, RawValue>();
      for (const type of typesIn(classes, at)) byType.set(type, value);
      found.set(key, byType);
    }
  }
  return found;
}

function headerFor(method: string, key: string): string {
  const column = COLUMNS.find(({ perMethod, inherits, name }) => perMethod && (inherits ?? name) === key);
  if (!column) throw new Error(`No table can give ${key} for a site type.`);
  return headerOf({ column, method });
}

/**
 * The scenario with a template's method, and that method's name. One that is there unchanged is used again. Any other
 * is left alone, since programs may rest on it. A value that differs between site types goes in their table.
 */
export function withTemplateMethod(
  scenario: Scenario,
  template: MethodTemplate,
  sites: ClassedSites,
  followUp: string | undefined,
): [Scenario, string] {
  const same = scenario.methods.find(
    (set) =>
      isNamedAfter(template, methodName(set)) &&
      isUnchanged(compareMethod(template, new MethodInForce(scenario, set), sites, followUp)),
  );
  if (same) return [scenario, methodName(same)];

  const name = freeName(template.name, scenario.methods.map(methodName));
  const types = new Set(typesIn(sites.classes, template.at));
  const values: ParameterSet['values'] = { method_name: name, ...(followUp && { [PREFERRED]: followUp }) };
  let edited = scenario;
  if (types.size < sites.counts.size)
    edited = withTypeColumn(edited, headerFor(name, DEPLOYED), (type) =>
      types.has(type) ? 'TRUE' : 'FALSE',
    );
  for (const [key, byType] of valuesByType(template, sites)) {
    const [first, ...others] = byType.values();
    if (others.every((value) => String(value) === String(first))) values[key] = first;
    else edited = withTypeColumn(edited, headerFor(name, key), (type) => String(byType.get(type) ?? ''));
  }
  if (template.terms.some(({ setsCrews }) => setsCrews))
    values.crew_count = crewsForADay(
      { values },
      sum(types, (type) => sites.counts.get(type)),
    );
  return [addMethod(edited, values), name];
}
