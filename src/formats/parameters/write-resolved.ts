import { withValue } from '../../scenario/edits/set-value.ts';
import { LEVELS } from '../../scenario/parameters/levels.ts';
import {
  methodName,
  programName,
  type ParameterSet,
  type Scenario,
  type Level,
  type RawValue,
} from '../../scenario/scenario.ts';
import { fileValue, nest, toYaml, type Nested } from './nest.ts';

/** Every parameter of a level, with its default where it is not set. Our own are there only when set. */
function resolved(level: Level, { values }: Pick<ParameterSet, 'values'>): Nested {
  const entries = Object.entries(LEVELS[level].parameters).flatMap(
    ([key, parameter]): [string, RawValue][] => {
      const value = fileValue(parameter, values[key]);
      if (value === undefined && parameter.extension) return [];
      return [[key, value ?? parameter.default ?? null]];
    },
  );
  return nest(level, entries);
}

function labelsOf({ values }: ParameterSet): RawValue[] {
  return [fileValue(LEVELS.programs.parameters.method_labels, values.method_labels) ?? []].flat();
}

/** Model 1 had no such setting, and followed LDAR-Sim's rule. */
export const worldInForce = (
  world: ParameterSet,
  { modelVersion }: { modelVersion: number },
): ParameterSet => (modelVersion > 1 ? world : withValue(world, 'emissions.leaks_again_after_repair', false));

/** The `parameters.yaml` of a run, nested as LDAR-Sim nests it. Beside its tables it loads as the scenario. */
export function writeResolvedParameters(
  scenario: Scenario,
  run: { seed: number; simulations: number; modelVersion: number },
): string {
  const programs = scenario.programs.map((program): [string, Nested] => {
    const labels = labelsOf(program);
    const methods = scenario.methods.filter((method) => labels.includes(methodName(method)));
    return [programName(program), resolved('programs', program).set('methods', byName(methods))];
  });
  const values = { ...scenario.settings.values, seed: run.seed, simulation_count: run.simulations };
  const whole = resolved('settings', { values })
    .set('virtual_world', resolved('world', worldInForce(scenario.world, run)))
    .set('programs', new Map(programs))
    .set('outputs', resolved('outputs', scenario.outputs));
  // Columns of the tables may name a method that no program uses.
  const used = new Set(scenario.programs.flatMap(labelsOf));
  const spare = scenario.methods.filter((method) => !used.has(methodName(method)));
  if (spare.length > 0) whole.set('methods', byName(spare));
  return `# Run with model ${run.modelVersion} of LDAR Studio.\n${toYaml(whole)}`;
}

const byName = (methods: ParameterSet[]): Nested =>
  new Map(methods.map((method) => [methodName(method), resolved('methods', method)]));
