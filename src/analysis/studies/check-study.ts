import { LIMITS } from '../../common/limits.ts';
import { didYouMean, listNames, quote } from '../../common/suggest.ts';
import { grouped } from '../../common/wording.ts';
import { rolesOf } from '../../scenario/edits/programs.ts';
import { LEVELS } from '../../scenario/parameters/levels.ts';
import { ProblemList, type Problem } from '../../scenario/problem.ts';
import { programName, type Scenario } from '../../scenario/scenario.ts';
import { MOST_POINTS, type Axis, type Study, type Variable, variablePath } from '../../scenario/study.ts';
import { listItems } from './list-items.ts';
import { pointCount } from './points.ts';
import { belongsTo, programIndex, studiedPrograms } from './trials.ts';
import { describeVariable, isQuantity, locate, ownersAt, type Located } from './variable.ts';
import { noteReach } from './variable-notes.ts';

const AXIS_COUNTS: Record<Study['kind'], [least: number, most: number, words: string]> = {
  sweep: [1, 1, 'one parameter'],
  grid: [2, 2, 'two parameters'],
  tornado: [1, Infinity, 'at least one parameter'],
  search: [1, Infinity, 'at least one setting'],
};

/** Finds a variable in the scenario, or reports why it is not there. */
export function findVariable(
  scenario: Scenario,
  variable: Variable,
  problems: ProblemList,
): Located | undefined {
  const located = locate(scenario, variable);
  if (located) return located;
  const { level, owner = '', key } = variable;
  const place = { key: variablePath(variable) };
  const owners = ownersAt(scenario, level);
  const { label, nameInFiles, parameters } = LEVELS[level];
  if (owners && !owners.includes(owner)) {
    const remedy = didYouMean(owner, owners, `It has ${listNames(owners) || 'none'}.`);
    problems.error(place, `The scenario has no ${label.toLowerCase()} named ${quote(owner)}.`, remedy);
  } else {
    const remedy = didYouMean(key, Object.keys(parameters), 'Look it up in the parameter reference.');
    problems.error(place, `${quote(key)} is not a parameter of the ${nameInFiles} level.`, remedy);
  }
  return undefined;
}

function checkAxis(
  scenario: Scenario,
  study: Study,
  { variable, values }: Axis,
  problems: ProblemList,
): void {
  const located = findVariable(scenario, variable, problems);
  if (!located) return;
  const { level, key, item, unit } = variable;
  const { parameter } = located;
  const { title, unit: ownUnit } = describeVariable(scenario, { ...variable, unit: undefined });
  const error = (fault: string, remedy: string) =>
    problems.error({ key: variablePath(variable) }, `${quote(title)} ${fault}.`, remedy);
  const items = listItems(key, parameter, located.values).map((each) => each.item);
  if (!isQuantity(level, key, parameter)) error('is not a quantity that a study can vary', 'Choose another.');
  else if (item === undefined ? ['range', 'errorSource'].includes(parameter.kind) : !items.includes(item)) {
    const remedy = items.length > 0 ? `Set item to ${items.join(' or ')}.` : 'Choose the parameter again.';
    error(item === undefined ? 'holds two numbers' : `has no item ${item}`, remedy);
  } else if (unit === 'kg/h' && ownUnit !== 'g/s')
    error('is not a rate, so it has no kg/h', 'Leave the unit out.');
  if (study.kind === 'tornado') {
    if (values.length !== 2 || !(values[0] < values[1]))
      error('needs a low and a higher value', 'Give both.');
  } else if (values.length < (study.kind === 'search' ? 1 : 2))
    error('has too few values', 'Give two or more.');
  else if (values.some((value, i) => i > 0 && !(value > values[i - 1])))
    error('has values that do not rise', 'List them from the lowest, each once.');
  if (study.axes.filter((axis) => variablePath(axis.variable) === variablePath(variable)).length > 1)
    error('is varied twice', 'Remove one, or choose another parameter.');
  const program = programIndex(scenario, study.program);
  if (study.kind === 'search' && program >= 0 && !belongsTo(scenario, program, variable))
    error(
      `is no setting of ${quote(study.program ?? '')}`,
      'A search frees only the settings of its own methods.',
    );
  else noteReach(scenario, study.program, variable, problems);
}

function checkPrograms(scenario: Scenario, { kind, program }: Study, problems: ProblemList): void {
  const { baseline, reference } = rolesOf(scenario);
  const names = studiedPrograms(scenario).map((index) => programName(scenario.programs[index]));
  const choose = names.length > 0 ? `Choose one of ${listNames(names)}.` : 'Add a program with a method.';
  const place = { key: 'program' };
  if (program === undefined) {
    if (kind !== 'sweep' || names.length === 0)
      problems.error(place, 'There is no program to study.', choose);
  } else if (programIndex(scenario, program) < 0) {
    problems.error(
      place,
      `The scenario has no program named ${quote(program)}.`,
      didYouMean(program, names, choose),
    );
  } else if (programIndex(scenario, program) === baseline) {
    problems.error(place, `${quote(program)} is the baseline, which mitigates nothing.`, choose);
  }
  if (reference >= 0 || (kind !== 'search' && kind !== 'grid')) return;
  problems.add({
    severity: kind === 'search' ? 'error' : 'notice',
    key: 'reference_program',
    target: { level: 'settings', key: 'reference_program' },
    message: `There is no reference program, so ${kind === 'search' ? 'no candidate can be equivalent' : 'there is no boundary of equivalence'}.`,
    remedy: 'Set the reference to the program that the regulator requires.',
  });
}

/** What stops a study on this scenario, or might mislead its reader. Each point's own values are checked as it runs. */
export function checkStudy(scenario: Scenario, study: Study): Problem[] {
  const problems = new ProblemList();
  const { kind, axes, simulations, seed = 0 } = study;
  checkPrograms(scenario, study, problems);
  const [least, most, words] = AXIS_COUNTS[kind];
  if (axes.length < least || axes.length > most)
    problems.error(
      { key: 'vary' },
      `A ${kind} varies ${words}, and this one has ${axes.length}.`,
      `Give ${words}.`,
    );
  for (const axis of axes) checkAxis(scenario, study, axis, problems);
  const count = (value: number) => grouped(value);
  if (pointCount(study) > MOST_POINTS) {
    const message = `The study has ${count(pointCount(study))} points, and the limit is ${count(MOST_POINTS)}.`;
    problems.error({ key: 'vary' }, message, 'Use fewer values.');
  }
  const fewest = kind === 'search' ? 2 : 1;
  if (!(Number.isInteger(simulations) && simulations >= fewest && simulations <= LIMITS.simulations)) {
    const remedy = `Use a whole number from ${fewest} to ${count(LIMITS.simulations)}.`;
    problems.error({ key: 'simulations' }, 'The number of simulations cannot be used.', remedy);
  }
  if (!Number.isSafeInteger(seed) || seed < 0)
    problems.error({ key: 'seed' }, `The seed ${seed} cannot be used.`, 'Use a whole number of 0 or more.');
  return problems.toArray();
}
