import { listNames, quote } from '../../common/suggest.ts';
import { methodsOf } from '../edits/methods.ts';
import { PREFERRED } from '../parameters/follow-up.ts';
import { isUnset } from '../parameters/read-value.ts';
import { methodName, programName, type ParameterSet, type Scenario } from '../scenario.ts';
import { compareMethod, isNamedAfter, isUnchanged, type ClassedSites } from './compare-method.ts';
import type { Line } from './marks.ts';
import { MethodInForce } from './method-in-force.ts';
import { methodsFor, readClasses, type SiteClasses } from './site-classes.ts';
import { siteTypesOf } from './site-types.ts';
import { RULES } from './templates/rules.ts';
import type { MethodTemplate, ProgramTemplate, Rule } from './templates/template.ts';

export const [TEMPLATE, SITE_CLASSES] = ['rule.template', 'rule.site_classes'] as const;

/** What a program still owes to the template that it was made from. */
export interface Provenance {
  program: string;
  rule: Rule;
  template: ProgramTemplate;
  /** Of the types that the scenario's sites now have. */
  classes: SiteClasses;
  lines: Line[];
}

/** What a program gives as its template, known or not. */
export const templateIdOf = ({ values }: ParameterSet): string | undefined =>
  isUnset(values[TEMPLATE]) ? undefined : String(values[TEMPLATE]).trim();

export const unknownTemplateText = (id: string): string =>
  `${quote(id)} is not a template of this version, so nothing in the program is credited to a rule.`;

/** A method is known by its name, with any number that made it free, or after a renaming by its values. */
function pairMethods(templates: MethodTemplate[], methods: MethodInForce[], sites: ClassedSites) {
  const pairs = new Map<string, MethodInForce>();
  const tests: ((template: MethodTemplate, method: MethodInForce) => boolean)[] = [
    (template, { name }) => isNamedAfter(template, name),
    (template, method) =>
      isUnchanged(compareMethod(template, method, sites, method.values[PREFERRED] as string | undefined)),
  ];
  for (const test of tests) {
    for (const template of templates.filter(({ name }) => !pairs.has(name))) {
      const found = methods.find((method) => ![...pairs.values()].includes(method) && test(template, method));
      if (found) pairs.set(template.name, found);
    }
  }
  return pairs;
}

const changed = (says: string, ...methods: string[]): Line => ({ mark: 'changed', says, methods });

function linesOf(templates: MethodTemplate[], methods: MethodInForce[], sites: ClassedSites): Line[] {
  const pairs = pairMethods(templates, methods, sites);
  const ofTemplate = (template: MethodTemplate): Line[] => {
    const method = pairs.get(template.name);
    if (!method) return [changed('The template has this method, and the program does not.', template.name)];
    const followUp = template.followUp && pairs.get(template.followUp)?.name;
    const { terms, additions } = compareMethod(template, method, sites, followUp);
    return [
      ...terms.map(({ term: { mark, paragraph, says, isDecisive }, change }) =>
        change
          ? { ...changed(change, method.name), inPlaceOf: says }
          : { mark, paragraph, says, isDecisive, methods: [method.name] },
      ),
      ...additions.map((says) => changed(says, method.name)),
    ];
  };
  const unclassed = [...sites.counts.keys()].filter((type) => !sites.classes.has(type));
  return [
    ...(unclassed.length > 0
      ? [changed(`Sites of ${listNames(unclassed)} have no class. Add the rule again to give them one.`)]
      : []),
    ...templates.flatMap(ofTemplate),
    ...methods
      .filter((method) => ![...pairs.values()].includes(method))
      .map(({ name }) => changed('This method is not from the template.', name)),
  ];
}

/** Worked out afresh from the scenario, so that a value which was edited anywhere loses its credit. */
export function provenanceOf(scenario: Scenario, program: ParameterSet): Provenance | undefined {
  const id = templateIdOf(program);
  for (const rule of RULES) {
    const template = [rule.reference, ...rule.alternatives].find((each) => each.id === id);
    if (!template) continue;
    const counts = siteTypesOf(scenario);
    const written = readClasses(rule, [program.values[SITE_CLASSES] ?? []].flat().map(String));
    const classes = new Map([...written].filter(([type]) => counts.has(type)));
    const methods = methodsOf(program).flatMap((name) => {
      const set = scenario.methods.find((method) => methodName(method) === name);
      return set ? new MethodInForce(scenario, set) : [];
    });
    const lines = linesOf(methodsFor(template, classes), methods, { counts, classes });
    return { program: programName(program), rule, template, classes, lines };
  }
  return undefined;
}

export const isAsTemplate = ({ lines }: Provenance): boolean => lines.every(({ mark }) => mark !== 'changed');
