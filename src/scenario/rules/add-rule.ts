import { addProgram, rolesOf } from '../edits/programs.ts';
import { setValue } from '../edits/set-value.ts';
import { programName, type Scenario } from '../scenario.ts';
import { withTemplateMethod } from './add-method.ts';
import type { ClassedSites } from './compare-method.ts';
import { isAsTemplate, provenanceOf, SITE_CLASSES, TEMPLATE, templateIdOf } from './provenance.ts';
import { alternativesFor, methodsFor, NOT_COVERED, writeClasses, type SiteClasses } from './site-classes.ts';
import { siteTypesOf } from './site-types.ts';
import type { ProgramTemplate, Rule } from './templates/template.ts';

export interface RuleChoices {
  rule: Rule;
  /** A site type that is left out is not covered. */
  classes: SiteClasses;
  withAlternatives?: boolean;
}

/** The economics that the scenario's comparison already uses. */
function economicsOf(scenario: Scenario) {
  const { baseline, reference } = rolesOf(scenario);
  const values = scenario.programs[reference < 0 ? baseline : reference]?.values ?? {};
  return Object.fromEntries(Object.entries(values).filter(([key]) => key.startsWith('economics.')));
}

const lastProgramOf = ({ programs }: Scenario) => programName(programs[programs.length - 1]);

function withBaseline(scenario: Scenario): Scenario {
  if (rolesOf(scenario).baseline >= 0) return scenario;
  const added = addProgram(scenario, { program_name: 'No program', ...economicsOf(scenario) });
  return setValue(added, { level: 'settings' }, 'baseline_program', lastProgramOf(added));
}

/** The scenario with a template's program, and that program's name. One that is there unchanged is used again. */
function withProgram(scenario: Scenario, template: ProgramTemplate, sites: ClassedSites): [Scenario, string] {
  const same = scenario.programs.find((program) => {
    const found = templateIdOf(program) === template.id && provenanceOf(scenario, program);
    return (
      found &&
      isAsTemplate(found) &&
      [...sites.classes].every(([type, name]) => found.classes.get(type) === name)
    );
  });
  if (same) return [scenario, programName(same)];

  const methods = methodsFor(template, sites.classes);
  const names = new Map<string | undefined, string>();
  let edited = scenario;
  // Those that flag come last, since they name their follow-up.
  for (const method of methods.toSorted((a, b) => Number('followUp' in a) - Number('followUp' in b))) {
    const [next, name] = withTemplateMethod(edited, method, sites, names.get(method.followUp));
    edited = next;
    names.set(method.name, name);
  }
  edited = addProgram(edited, {
    program_name: template.name,
    method_labels: methods.flatMap(({ name }) => names.get(name) ?? []),
    ...economicsOf(scenario),
    [TEMPLATE]: template.id,
    [SITE_CLASSES]: writeClasses(sites.classes),
  });
  return [edited, lastProgramOf(edited)];
}

/** Adds a rule's required program as the scenario's reference. The methods and programs that were there keep their results. */
export function addRule(scenario: Scenario, { rule, classes, withAlternatives }: RuleChoices): Scenario {
  const counts = siteTypesOf(scenario);
  const sites = {
    counts,
    classes: new Map([...counts.keys()].map((type) => [type, classes.get(type) ?? NOT_COVERED])),
  };
  const [added, reference] = withProgram(withBaseline(scenario), rule.reference, sites);
  const alternatives = withAlternatives ? alternativesFor(rule, sites.classes) : [];
  const whole = alternatives.reduce((edited, template) => withProgram(edited, template, sites)[0], added);
  return setValue(whole, { level: 'settings' }, 'reference_program', reference);
}
