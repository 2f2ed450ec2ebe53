import { compileModel } from '../../engine/compile/compile-model.ts';
import type { RunResults } from '../../engine/summary.ts';
import { emptyScenario, type Scenario } from '../../scenario/scenario.ts';
import { simulateBatch } from '../../engine/simulation/simulate-batch.ts';
import { followUpMethod, ogiMethod, screeningMethod } from '../../scenario/rules/epa-methods.ts';

const SITES = 50;
const SIMULATIONS = 5;

function usualScenario(): Scenario {
  const methods = [ogiMethod(4), screeningMethod({ perYear: 4, limit: 1 }), followUpMethod(SITES)];
  const rows = Array.from({ length: SITES }, (_, site) => [`S${site}`, '0', '0', 'pad']);
  const rates = ['dist', 'lognorm', '', 'kg', 'h', '-1.79', '2.17'].map((cell) => [cell]);
  return {
    ...emptyScenario(),
    world: {
      values: {
        'emissions.repairable_emissions.emissions_rate_source': 'leaks',
        'emissions.repairable_emissions.emissions_production_rate': 0.0065,
      },
    },
    methods: methods.map((values) => ({ values })),
    programs: [
      { values: { program_name: 'P_none' } },
      { values: { method_labels: methods.map((method) => method.method_name) } },
    ],
    tables: {
      sites: { file: '', columns: ['site_ID', 'lat', 'lon', 'site_type'], rows },
      emissions: { file: '', columns: ['leaks'], rows: rates },
    },
  };
}

/** Code is several times slower on its first use. This is that use, made before anyone waits for a result. */
export function rehearse(): RunResults {
  const { model, problems } = compileModel(usualScenario(), { seed: 0 });
  if (!model) throw new Error(problems[0].message);
  return { info: model.info, ...simulateBatch(model, 0, SIMULATIONS) };
}
