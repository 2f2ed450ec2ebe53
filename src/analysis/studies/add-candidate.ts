import { copyMethod, methodsOf, renameMethod } from '../../scenario/edits/methods.ts';
import { freeName } from '../../scenario/edits/names.ts';
import { addProgram } from '../../scenario/edits/programs.ts';
import { setValue } from '../../scenario/edits/set-value.ts';
import { PREFERRED } from '../../scenario/parameters/follow-up.ts';
import { methodName, type Scenario } from '../../scenario/scenario.ts';
import type { Change } from '../../scenario/study.ts';
import { applyChanges } from './apply-changes.ts';
import { programIndex } from './trials.ts';
import { describeVariable } from './variable.ts';

const followUpOf = (scenario: Scenario, name: string) =>
  String(scenario.methods.find((method) => methodName(method) === name)?.values[PREFERRED] ?? '').trim();

/** The changed methods, and those that name one of them as their follow-up, since that name must change too. */
function methodsToCopy(scenario: Scenario, labels: string[], changes: Change[]): Set<string> {
  const names = new Set(
    changes.flatMap(({ variable }) => (variable.level === 'methods' && variable.owner) || []),
  );
  for (const name of names) {
    for (const label of labels) if (followUpOf(scenario, label) === name) names.add(label);
  }
  return names;
}

/**
 * The scenario with a search's candidate as its last program. Changed methods are copied, with their table
 * columns, so that no other program changes.
 */
export function addCandidate(original: Scenario, program: string, allChanges: Change[]): Scenario {
  const changes = allChanges.filter(
    ({ variable, value }) => describeVariable(original, variable).present !== value,
  );
  const set = original.programs[programIndex(original, program)];
  const copies = new Map<string, string>();
  let scenario = original;
  for (const name of methodsToCopy(original, methodsOf(set), changes)) {
    const names = scenario.methods.map(methodName);
    const copy = freeName(`${name}_tuned`, names);
    scenario = renameMethod(copyMethod(scenario, names.indexOf(name)), names.length, copy);
    copies.set(name, copy);
  }
  [...copies.keys()].forEach((name, i) => {
    const followUp = copies.get(followUpOf(original, name));
    const address = { level: 'methods', index: original.methods.length + i } as const;
    if (followUp !== undefined) scenario = setValue(scenario, address, PREFERRED, followUp);
  });
  scenario = addProgram(scenario, {
    ...set.values,
    program_name: `${program}_tuned`,
    method_labels: methodsOf(set).map((name) => copies.get(name) ?? name),
  });
  const added = String(scenario.programs[original.programs.length].values.program_name);
  return applyChanges(
    scenario,
    changes.map(({ variable, value }) => ({
      variable: {
        ...variable,
        owner: variable.level === 'methods' ? copies.get(variable.owner ?? '') : added,
      },
      value,
    })),
  );
}
