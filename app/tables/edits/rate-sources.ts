import { withTable } from '../../../src/scenario/edits/set-table.ts';
import { withValue } from '../../../src/scenario/edits/set-value.ts';
import { isUnset } from '../../../src/scenario/parameters/read-value.ts';
import type { Scenario } from '../../../src/scenario/scenario.ts';
import { indexRange, writeCells } from './cells.ts';
import { addColumn } from './columns.ts';
import { blankTable } from './headers.ts';

const REPAIRABLE_RATES = 'emissions.repairable_emissions.emissions_rate_source';

/** Adds a rate source in kg/h whose values are still to be typed. The first one goes to repairable emissions. */
export function addRateSource(scenario: Scenario, name: string, use: 'sample' | 'dist'): Scenario {
  const before = scenario.tables.emissions ?? blankTable('emissions');
  const settings = [use, use === 'dist' ? 'lognorm' : '', '', 'kilogram', 'hour'];
  const area = { rows: indexRange(0, settings.length), columns: [before.columns.length] };
  const table = writeCells(addColumn(before, name), area, (row) => settings[row]);
  const isFirst = before.columns.length === 0 && isUnset(scenario.world.values[REPAIRABLE_RATES]);
  const world = isFirst ? withValue(scenario.world, REPAIRABLE_RATES, name) : scenario.world;
  return withTable({ ...scenario, world }, 'emissions', table);
}
