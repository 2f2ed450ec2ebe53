import type { Scenario } from '../../../src/scenario/scenario.ts';

/** The file name and columns that a new table of values starts with, by the parameter that names it. */
export const VALUE_TABLES: Partial<Record<string, { stem: string; columns: string[] }>> = {
  'repairs.cost.file': { stem: 'repair_costs', columns: ['cost'] },
  'repairs.delay.file': { stem: 'repair_delays', columns: ['days'] },
  'time_between_sites.file': { stem: 'travel_times', columns: ['time_between_sites'] },
  'sensor.detection_table': { stem: 'detection', columns: ['rate_kg_h', 'probability'] },
  'sensor.quantification_error.quantification_parameters': {
    stem: 'measurement_errors',
    columns: ['percent'],
  },
};

/** The columns that `file` needs, going by the first parameter that names it. */
export function columnsFor(scenario: Scenario, file: string): string[] {
  const entries = [scenario.world, ...scenario.methods].flatMap(({ values }) => Object.entries(values));
  const [path = ''] = entries.find(([key, value]) => VALUE_TABLES[key] && [value].flat()[0] === file) ?? [];
  return VALUE_TABLES[path]?.columns ?? ['value'];
}
