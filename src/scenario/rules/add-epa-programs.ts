import { addMethod, methodsOf } from '../edits/methods.ts';
import { isTaken } from '../edits/names.ts';
import { addProgram, rolesOf } from '../edits/programs.ts';
import { setValue } from '../edits/set-value.ts';
import { methodName, programName, type Scenario } from '../scenario.ts';
import {
  followUpMethod,
  monitorMethod,
  ogiMethod,
  screeningMethod,
  type MethodValues,
} from './epa-methods.ts';
import { EPA_REFERENCES, EPA_REPAIR_DAYS, type EpaReference } from './epa-rule.ts';
import { withTypeColumn } from './site-types.ts';

export interface EpaChoices {
  reference: EpaReference;
  /** Their monitors have the lower action levels. */
  wellheadOnlyTypes: readonly string[];
  /** Makes the rule's deadline the scenario's repair delay, which every program shares. */
  setsRepairDelay: boolean;
}

/** The templates' programs are known by their names, so that they can be marked as a starting point. */
export const isEpaProgram = (name: string): boolean => name.startsWith('EPA ');

function programsOf(scenario: Scenario, choices: EpaChoices): [name: string, methods: MethodValues[]][] {
  const { surveysPerYear, screenings } = EPA_REFERENCES[choices.reference];
  const followUp = followUpMethod(scenario.tables.sites?.rows.length ?? 0);
  const atWellheads = choices.wellheadOnlyTypes.length > 0 ? [monitorMethod('wellheadOnly')] : [];
  return [
    [`EPA ${choices.reference} OGI`, [ogiMethod(surveysPerYear)]],
    ...screenings.map((screening): [string, MethodValues[]] => {
      const annual = 'withAnnualOgi' in screening ? [ogiMethod(1)] : [];
      const name = `EPA ${screening.perYear} a year at ${screening.limit} kg/h${annual.length > 0 ? ' + OGI' : ''}`;
      return [name, [screeningMethod(screening), ...annual, followUp]];
    }),
    ['EPA monitors', [monitorMethod('other'), ...atWellheads, followUp]],
  ];
}

/** The economics that the scenario's comparison already uses. */
function economicsOf(scenario: Scenario) {
  const { baseline, reference } = rolesOf(scenario);
  const values = scenario.programs[reference < 0 ? baseline : reference]?.values ?? {};
  return Object.fromEntries(Object.entries(values).filter(([key]) => key.startsWith('economics.')));
}

function withBaseline(scenario: Scenario): Scenario {
  if (rolesOf(scenario).baseline >= 0) return scenario;
  const added = addProgram(scenario, { program_name: 'No program' });
  return setValue(
    added,
    { level: 'settings' },
    'baseline_program',
    programName(added.programs[scenario.programs.length]),
  );
}

/**
 * Adds a reference program of the rule with all its alternatives, and makes it the scenario's reference. Methods
 * and programs that are there already keep their values.
 */
export function addEpaPrograms(scenario: Scenario, choices: EpaChoices): Scenario {
  const programs = programsOf(scenario, choices);
  const economics = economicsOf(scenario);
  let edited = withBaseline(scenario);
  for (const [name, methods] of programs) {
    for (const method of methods) {
      if (!isTaken(method.method_name, edited.methods.map(methodName))) edited = addMethod(edited, method);
    }
    const labels = methods.map((method) => method.method_name);
    const index = edited.programs.map(programName).indexOf(name);
    edited =
      index < 0
        ? addProgram(edited, { program_name: name, method_labels: labels, ...economics })
        : setValue(edited, { level: 'programs', index }, 'method_labels', [
            ...new Set([...methodsOf(edited.programs[index]), ...labels]),
          ]);
  }
  const { wellheadOnlyTypes: types } = choices;
  for (const sites of types.length > 0 ? (['other', 'wellheadOnly'] as const) : []) {
    const isDeployed = (type: string) =>
      types.includes(type) === (sites === 'wellheadOnly') ? 'TRUE' : 'FALSE';
    edited = withTypeColumn(edited, `${monitorMethod(sites).method_name}_site_deployment`, isDeployed);
  }
  if (choices.setsRepairDelay)
    edited = setValue(edited, { level: 'world' }, 'repairs.delay.values', [EPA_REPAIR_DAYS]);
  return setValue(edited, { level: 'settings' }, 'reference_program', programs[0][0]);
}
