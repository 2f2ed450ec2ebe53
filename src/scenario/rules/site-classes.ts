import type { MethodTemplate, ProgramTemplate, Rule, Term } from './templates/template.ts';

/** Each site type's class under a rule. */
export type SiteClasses = ReadonlyMap<string, string>;

export const NOT_COVERED = 'not_covered';

/** As a program's `rule.site_classes` holds them. */
export const writeClasses = (classes: SiteClasses): string[] =>
  [...classes].map(([type, name]) => `${type} = ${name}`);

/** An entry that names no class of the rule is left out, so its type has none. */
export function readClasses(rule: Rule, entries: readonly string[]): SiteClasses {
  const pairs = entries.map((entry): [string, string] => {
    const at = entry.lastIndexOf('=');
    return [entry.slice(0, Math.max(0, at)).trim(), entry.slice(at + 1).trim()];
  });
  return new Map(pairs.filter(([, name]) => name === NOT_COVERED || Object.hasOwn(rule.classes, name)));
}

/** The site types that are in one of some classes. */
export const typesIn = (classes: SiteClasses, among: readonly string[]): string[] =>
  [...classes].filter(([, name]) => among.includes(name)).map(([type]) => type);

const hasSites = (classes: SiteClasses, at: readonly string[] | undefined) =>
  !at || typesIn(classes, at).length > 0;

export const methodsFor = ({ methods }: ProgramTemplate, classes: SiteClasses): MethodTemplate[] =>
  methods.filter(({ at }) => hasSites(classes, at));

export const termsFor = ({ terms }: MethodTemplate, classes: SiteClasses): Term[] =>
  terms.filter(({ at }) => hasSites(classes, at));

export const alternativesFor = ({ alternatives }: Rule, classes: SiteClasses): ProgramTemplate[] =>
  alternatives.filter(({ needs }) => hasSites(classes, needs));
