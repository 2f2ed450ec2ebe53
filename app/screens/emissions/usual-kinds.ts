import { withValue } from '../../../src/scenario/edits/set-value.ts';
import { overridesOf } from '../../../src/scenario/inheritance/overrides.ts';
import { isUnset } from '../../../src/scenario/parameters/read-value.ts';
import type { Scenario } from '../../../src/scenario/scenario.ts';
import { EMISSION_SETTINGS } from '../../../src/scenario/tables/columns.ts';

type EmissionSetting = (typeof EMISSION_SETTINGS)[number];

/** One of LDAR-Sim's two kinds, which the world's parameters describe and the tables of the sites may override. */
export interface UsualKind {
  /** That of its group of parameters. */
  name: string;
  repairable: boolean;
}

export const USUAL: readonly UsualKind[] = [
  { name: 'Repairable emissions', repairable: true },
  { name: 'Non-repairable emissions', repairable: false },
];

export const parameterOf = ({ repairable }: UsualKind, setting: EmissionSetting) =>
  `emissions.${repairable ? '' : 'non_'}repairable_emissions.${setting}` as const;

export const isInTables = (scenario: Scenario, kind: UsualKind, setting: EmissionSetting): boolean =>
  overridesOf(scenario, { level: 'world', key: parameterOf(kind, setting) }).length > 0;

/** Whether anything says how often it starts. */
export const isInUse = (scenario: Scenario, kind: UsualKind): boolean =>
  !isUnset(scenario.world.values[parameterOf(kind, 'emissions_production_rate')]) ||
  isInTables(scenario, kind, 'emissions_production_rate');

export const withoutUsual = (scenario: Scenario, kind: UsualKind): Scenario => ({
  ...scenario,
  world: EMISSION_SETTINGS.reduce(
    (set, setting) => withValue(set, parameterOf(kind, setting), undefined),
    scenario.world,
  ),
});
