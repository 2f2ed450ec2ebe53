import { choice, number, text, type Parameter } from '../parameters/parameter.ts';

const group = 'Table';

/** The columns that only the table of kinds has, or has in a meaning of its own. */
export const KIND_COLUMNS: Record<string, Parameter> = {
  kind: text({
    group,
    label: 'Kind',
    required: true,
    help: 'Its name. Rows for several site types may share one.',
  }),
  site_type: text({
    group,
    label: 'Site type',
    whenUnset: 'everywhere',
    help: 'Where it occurs. A row for a type takes the place of the same kind’s row for everywhere.',
  }),
  per_year: number({
    group,
    label: 'New emissions',
    unit: 'a year',
    required: true,
    min: 0,
    max: 100_000,
    help: 'How many start in a year, on average, for each of what for_each names.',
  }),
  for_each: text({
    group,
    label: 'For each',
    default: 'site',
    help: '"site", or a column of the sites or site types table that counts something, such as wells or tanks.',
  }),
  emissions_rate_source: text({
    group,
    label: 'Emission rates',
    required: true,
    refersTo: 'rateSource',
    help: 'The column of the emission rates table that sizes are drawn from.',
  }),
  duration: number({
    group,
    label: 'Duration',
    unit: 'days',
    required: true,
    min: 0,
    max: 100_000,
    help: 'How long one lasts when no program stops it. It may be a fraction: 0.02 is half an hour.',
  }),
  lifetime: choice({
    group,
    label: 'Lifetime',
    default: 'fixed',
    choices: { fixed: 'Each lasts the duration', exponential: 'Random, with that mean' },
    help: 'With exponential, an emission is as likely to end on any day, whatever its age.',
  }),
  share_emitting: number({
    group,
    label: 'Emitting at the start',
    min: 0,
    max: 1,
    whenUnset: 'the steady state',
    help: 'The share of the sites, or of what for_each counts, that emit on the first day.',
  }),
};
