import { withValue } from '../../../src/scenario/edits/set-value.ts';
import { isSetInTables } from '../../../src/scenario/inheritance/overrides.ts';
import { isUnset } from '../../../src/scenario/parameters/read-value.ts';
import type { Scenario } from '../../../src/scenario/scenario.ts';
import { EMISSION_SETTINGS } from '../../../src/scenario/tables/columns.ts';
import type { KindInfo } from '../../../src/engine/summary.ts';

type EmissionSetting = (typeof EMISSION_SETTINGS)[number];

// LDAR-Sim's two kinds, which the world's parameters describe and the tables of the sites may override.

export const parameterOf = ({ repairable }: KindInfo, setting: EmissionSetting) =>
  `emissions.${repairable ? '' : 'non_'}repairable_emissions.${setting}` as const;

export const isInTables = (scenario: Scenario, kind: KindInfo, setting: EmissionSetting): boolean =>
  isSetInTables(scenario, parameterOf(kind, setting));

/** Whether anything says how often it starts. */
export const isInUse = (scenario: Scenario, kind: KindInfo): boolean =>
  !isUnset(scenario.world.values[parameterOf(kind, 'emissions_production_rate')]) ||
  isInTables(scenario, kind, 'emissions_production_rate');

export const withoutUsual = (scenario: Scenario, kind: KindInfo): Scenario => ({
  ...scenario,
  world: EMISSION_SETTINGS.reduce(
    (set, setting) => withValue(set, parameterOf(kind, setting), undefined),
    scenario.world,
  ),
});
