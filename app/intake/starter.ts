import { emptyScenario } from '../../src/scenario/scenario.ts';
import { TABLE_DESCRIPTIONS } from '../../src/scenario/table.ts';
import type { NamedProject } from '../store/project.ts';

const RATES = 'illustrative_leaks';

/** What "Start empty" opens: no sites or methods, but a baseline, five years, and LDAR-Sim's usual leaks. */
export function starterProject(): NamedProject {
  const year = new Date().getFullYear();
  const rateSettings = ['dist', 'lognorm', '500', 'kilogram', 'hour', '-1.79', '2.17'];
  return {
    name: 'Untitled scenario',
    weatherFiles: [],
    scenario: {
      ...emptyScenario(),
      settings: { values: { baseline_program: 'No program', simulation_count: 100, preseed_random: true } },
      world: {
        values: {
          start_date: [year, 1, 1],
          end_date: [year + 4, 12, 31],
          'emissions.repairable_emissions.emissions_rate_source': RATES,
          'emissions.repairable_emissions.emissions_production_rate': 0.0065,
        },
      },
      programs: [{ values: { program_name: 'No program' } }],
      tables: {
        sites: {
          file: TABLE_DESCRIPTIONS.sites.file,
          columns: ['site_ID', 'lat', 'lon', 'site_type'],
          rows: [],
        },
        emissions: {
          file: TABLE_DESCRIPTIONS.emissions.file,
          columns: [RATES],
          rows: rateSettings.map((cell) => [cell]),
        },
      },
    },
  };
}
