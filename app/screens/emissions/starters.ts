import { freeName } from '../../../src/scenario/edits/names.ts';
import type { Scenario } from '../../../src/scenario/scenario.ts';
import { textsOf } from '../../../src/scenario/tables/columns.ts';
import { kindAt, withKind, type KindCells } from '../../tables/edits/kinds.ts';
import { withRateColumn } from '../../tables/edits/rate-sources.ts';

/** A kind to start from. Its figures are of a likely order, and rest on no measurement. */
export interface Starter {
  hint: string;
  cells: Partial<KindCells> & Pick<KindCells, 'kind' | 'emissions_rate_source'>;
  /** Of its rates in kg/h. */
  lognormal: { mu: number; sigma: number; maximum: number };
}

export const isIllustrative = (rateSource: string): boolean => rateSource.startsWith('illustrative_');

export const STARTERS: readonly Starter[] = [
  {
    hint: 'Many and mostly small, lasting for months',
    cells: {
      kind: 'Component leaks',
      per_year: '2.4',
      emissions_rate_source: 'illustrative_leaks',
      duration: '365',
      lifetime: 'exponential',
    },
    lognormal: { mu: -1.79, sigma: 2.17, maximum: 500 },
  },
  {
    hint: 'Open hatches and stuck valves, lasting for weeks',
    cells: {
      kind: 'Tank failures',
      per_year: '0.5',
      emissions_rate_source: 'illustrative_tanks',
      duration: '30',
      lifetime: 'exponential',
    },
    lognormal: { mu: 2, sigma: 1, maximum: 500 },
  },
  {
    hint: 'Rare, around 100 kg/h or more, lasting for days',
    cells: {
      kind: 'Large emitters',
      per_year: '0.05',
      emissions_rate_source: 'illustrative_large',
      duration: '7',
      lifetime: 'exponential',
    },
    lognormal: { mu: 5, sigma: 0.8, maximum: 5000 },
  },
  {
    hint: 'Planned releases of half an hour, which no repair stops',
    cells: {
      kind: 'Blowdowns',
      per_year: '12',
      emissions_rate_source: 'illustrative_blowdowns',
      duration: '0.0208333333333',
      repairable: 'FALSE',
    },
    lognormal: { mu: 4, sigma: 0.7, maximum: 2000 },
  },
];

/** The cells that a new kind's form opens with. */
export function newKind({ tables }: Scenario, starter?: Starter): KindCells {
  const cells = { ...kindAt(undefined, 0), repairable: 'TRUE', ...starter?.cells };
  return { ...cells, kind: starter ? freeName(cells.kind, textsOf(tables.kinds, 'kind')) : '' };
}

/** The scenario with a starter's rate source, unless it has one of that name. */
export function withStarterRates(scenario: Scenario, starter: Starter | undefined): Scenario {
  const name = starter?.cells.emissions_rate_source ?? '';
  if (!starter || scenario.tables.emissions?.columns.some((header) => header.trim() === name))
    return scenario;
  const { mu, sigma, maximum } = starter.lognormal;
  return withRateColumn(
    scenario,
    name,
    ['dist', 'lognorm', maximum, 'kilogram', 'hour', mu, sigma].map(String),
  );
}

/** Saves a form. The starter's rates come along only if the kind still draws from them. */
export function withDraft(scenario: Scenario, row: number, cells: KindCells, starter?: Starter): Scenario {
  const usesItsRates = cells.emissions_rate_source === starter?.cells.emissions_rate_source;
  return withKind(usesItsRates ? withStarterRates(scenario, starter) : scenario, row, cells);
}
