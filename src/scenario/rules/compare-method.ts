import { sum } from 'd3-array';
import { listNames } from '../../common/suggest.ts';
import { grouped } from '../../common/wording.ts';
import { PREFERRED } from '../parameters/follow-up.ts';
import { METHOD_PARAMETERS } from '../parameters/method.ts';
import type { Parameters } from '../parameters/parameter.ts';
import { BadValue, readValue } from '../parameters/read-value.ts';
import { crewsForADay } from './crews.ts';
import { DEPLOYED, type MethodInForce } from './method-in-force.ts';
import { termsFor, typesIn, type SiteClasses } from './site-classes.ts';
import type { MethodTemplate, Term } from './templates/template.ts';

const PARAMETERS: Parameters = METHOD_PARAMETERS;

/** The sites of a scenario: how many each type has, and the classes of those types that have one. */
export interface ClassedSites {
  counts: ReadonlyMap<string, number>;
  classes: SiteClasses;
}

export interface MethodComparison {
  /** Each with what the scenario has in its place, if it no longer holds. */
  terms: { term: Term; change?: string }[];
  /** What else sets the method apart from its template. */
  additions: string[];
}

/** A number that went through a form or a file may have lost its last digits. */
function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => isSame(item, b[i]));
  return typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= 1e-9 * Math.abs(b) : a === b;
}

function valueText(key: string, value: unknown): string {
  if (value === undefined || value instanceof BadValue) return value ? 'not valid' : 'not set';
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  const { unit = '', choices } = PARAMETERS[key];
  const text = [value]
    .flat()
    .map((item) => (typeof item === 'number' ? grouped(Number(item.toPrecision(6))) : String(item)))
    .join(', ');
  return unit === '$' ? `$${text}` : `${choices?.[text] ?? text} ${unit}`.trim();
}

const settingText = (key: string, values: unknown[]) =>
  `${PARAMETERS[key].label}: ${[...new Set(values.map((value) => valueText(key, value)))].slice(0, 5).join(' or ')}.`;

function changeOf(term: Term, method: MethodInForce, types: string[], { counts }: ClassedSites): string {
  const changes = Object.entries(term.values).flatMap(([key, expected]) => {
    const others = types.flatMap((type) => method.at(key, type)).filter((value) => !isSame(value, expected));
    return others.length > 0 ? settingText(key, others) : [];
  });
  const crews = Number(method.values.crew_count);
  const needed = term.setsCrews
    ? crewsForADay(
        method.set,
        sum(types, (type) => counts.get(type)),
      )
    : 0;
  if (crews < needed)
    changes.push(`Crews: ${crews ? grouped(crews) : 'automatic'}, where one day takes ${grouped(needed)}.`);
  // A frequency is not kept where the method does not go.
  const isSchedule = 'surveys_per_year' in term.values || 'survey_interval' in term.values;
  const left = isSchedule ? types.filter((type) => method.at(DEPLOYED, type).some((is) => is !== true)) : [];
  if (left.length > 0) changes.push(`Not deployed at every site of ${listNames(left)}.`);
  return changes.join(' ');
}

function deploymentChanges(method: MethodInForce, types: string[], { counts }: ClassedSites): string[] {
  const own = new Set(types);
  const left = types.filter((type) => method.at(DEPLOYED, type).some((is) => is !== true));
  const added = [...counts.keys()].filter(
    (type) => !own.has(type) && method.at(DEPLOYED, type).includes(true),
  );
  return [
    ...(left.length > 0 ? [`It is not deployed at every site of ${listNames(left)}.`] : []),
    ...(added.length > 0 ? [`It is also deployed at sites of ${listNames(added)}.`] : []),
  ];
}

/** The values, in the method or in a table, of which no term speaks. */
function ownValues(method: MethodInForce, terms: Term[]): string[] {
  const spoken = new Set(['method_name', PREFERRED, DEPLOYED]);
  for (const { values, setsCrews } of terms)
    for (const key of [...Object.keys(values), ...(setsCrews ? ['crew_count'] : [])]) spoken.add(key);
  const isOwn = (key: string) =>
    !spoken.has(key) && !isSame(method.values[key], readValue(PARAMETERS[key], PARAMETERS[key].default));
  return [
    ...Object.keys(PARAMETERS)
      .filter(isOwn)
      .map((key) => settingText(key, [method.values[key]])),
    ...method.inTables
      .filter(([key]) => !spoken.has(key))
      .map(([key, file]) => `${PARAMETERS[key].label}: set in ${file}.`),
  ];
}

/** How a method of the scenario stands to a template. `followUp` names the method that its flags should go to. */
export function compareMethod(
  template: MethodTemplate,
  method: MethodInForce,
  sites: ClassedSites,
  followUp: string | undefined,
): MethodComparison {
  const terms = termsFor(template, sites.classes);
  const preferred = method.values[PREFERRED];
  return {
    terms: terms.map((term) => ({
      term,
      change: changeOf(term, method, typesIn(sites.classes, term.at ?? template.at), sites) || undefined,
    })),
    additions: [
      ...deploymentChanges(method, typesIn(sites.classes, template.at), sites),
      ...ownValues(method, terms),
      ...(preferred === followUp ? [] : [settingText(PREFERRED, [preferred])]),
    ],
  };
}

export const isUnchanged = ({ terms, additions }: MethodComparison): boolean =>
  additions.length === 0 && terms.every(({ change }) => !change);

/** Whether a method has a template's name, with any number that made it free. */
export const isNamedAfter = (template: MethodTemplate, name: string): boolean =>
  name === template.name || name.replace(/ \d+$/, '') === template.name;
