import { ownersAt } from '../../analysis/studies/variable.ts';
import { didYouMean, quote } from '../../common/suggest.ts';
import { setValue } from '../../scenario/edits/set-value.ts';
import { describePlace, hasErrors, inOrderOfSeverity, type Problem } from '../../scenario/problem.ts';
import type { Project } from '../../scenario/project.ts';
import type { RawValue } from '../../scenario/scenario.ts';
import { Preparer, type Prepared } from '../../workers/scenario/prepare.ts';
import { readFromDisk } from '../system/load-inputs.ts';

/** Parameters, tables and weather, read and not yet checked. It is never changed in place. */
export interface Scenario {
  readonly programs: readonly string[];
  readonly methods: readonly string[];
}

export type Where = 'settings' | 'world' | 'outputs' | { program: string } | { method: string };

/** Thrown for input that is in error. Its message lists the errors. */
export class ScenarioError extends Error {
  override readonly name = 'ScenarioError';
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    const errors = problems.filter(({ severity }) => severity === 'error');
    super(errors.map((error) => `${describePlace(error)}: ${error.message} ${error.remedy}`).join('\n'));
    this.problems = problems;
  }
}

interface Contents {
  project: Project;
  ofReading: Problem[];
  /** Shared by a scenario and those made from it, so that their weather is read once. */
  preparer: Preparer;
}

const contents = new WeakMap<Scenario, Contents>();

function wrap(held: Contents): Scenario {
  const [programs, methods] = (['programs', 'methods'] as const).map(
    (level) => ownersAt(held.project.scenario, level) ?? [],
  );
  const scenario = Object.freeze({ programs, methods });
  contents.set(scenario, held);
  return scenario;
}

function unwrap(scenario: Scenario): Contents {
  const held = contents.get(scenario);
  if (!held) throw new TypeError('Give a scenario from loadScenario or withParameter.');
  return held;
}

/** Reads parameter files, folders of them or a zipped scenario, with the tables and weather that they name. */
export async function loadScenario(...paths: [string, ...string[]]): Promise<Scenario> {
  const { project, problems } = await readFromDisk(paths);
  if (hasErrors(problems)) throw new ScenarioError(problems);
  return wrap({ project, ofReading: problems, preparer: new Preparer() });
}

/** A copy with one parameter set, by its dotted key. Undefined unsets it. Tables are not read again. */
export function withParameter(
  scenario: Scenario,
  where: Where,
  key: string,
  value: RawValue | undefined,
): Scenario {
  const held = unwrap(scenario);
  if (typeof where === 'string' && !['settings', 'world', 'outputs'].includes(where))
    throw new RangeError(`${quote(where)} is not settings, world or outputs.`);
  const named = (level: 'programs' | 'methods', name: string) => {
    const index = scenario[level].indexOf(name);
    if (index < 0)
      throw new RangeError(
        `${quote(name)} is not among the ${level}. ${didYouMean(name, scenario[level], '')}`.trim(),
      );
    return { level, index };
  };
  const address =
    typeof where === 'string'
      ? { level: where }
      : 'program' in where
        ? named('programs', where.program)
        : named('methods', where.method);
  return wrap({
    ...held,
    project: { ...held.project, scenario: setValue(held.project.scenario, address, key, value) },
  });
}

/** @internal */
export async function prepare(scenario: Scenario): Promise<Prepared & Project> {
  const { project, ofReading, preparer } = unwrap(scenario);
  const prepared = await preparer.prepare(project);
  return { ...project, ...prepared, problems: inOrderOfSeverity([...ofReading, ...prepared.problems]) };
}

/** Every error, warning and notice, with the errors first. */
export const check = async (scenario: Scenario): Promise<Problem[]> => (await prepare(scenario)).problems;
