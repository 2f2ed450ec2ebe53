import { choice, names, number, text, type Resolved } from './parameter.ts';

export const PROGRAM_PARAMETERS = {
  program_name: text({
    group: 'Program',
    label: 'Name',
    default: 'default',
    help: 'A name that no other program has. It labels the results.',
  }),
  method_labels: names({
    group: 'Program',
    label: 'Methods',
    default: [],
    refersTo: 'method',
    help: 'The methods that the program uses. Scheduled methods work in this order each day, then follow-ups.',
  }),
  'economics.global_warming_potential_CH4': number({
    group: 'Economics',
    label: 'Global warming potential',
    unit: 't CO2e per t methane',
    default: 28,
    min: 0.001,
    help: 'Converts methane to CO2e: about 28 over 100 years, or 84 over 20.',
  }),
  'economics.sale_price_of_natural_gas': number({
    group: 'Economics',
    label: 'Gas price',
    unit: '$/MMBtu',
    default: 3,
    min: 0,
    help: 'Values the gas that repairs keep in the pipe.',
  }),
  'economics.discount_rate': number({
    group: 'Economics',
    label: 'Discount rate',
    unit: '% a year',
    default: 0,
    min: 0,
    max: 100,
    extension: true,
    help: 'Discounts the money of each day back to the first day, for the net present value.',
  }),
  'economics.carbon_price': number({
    group: 'Economics',
    label: 'Carbon price',
    unit: '$/t CO2e',
    default: 0,
    min: 0,
    extension: true,
    help: 'What each tonne of CO2e avoided is worth in the net present value, on top of the gas.',
  }),
  'duration_estimate.duration_method': choice({
    group: 'Estimated emissions',
    label: 'Estimate from',
    default: 'measurement-based',
    choices: {
      'measurement-based': 'Site readings by every method',
      'component-based': 'Component surveys only',
    },
    advanced: true,
    help: 'Which readings the operator uses to report emissions.',
  }),
  'duration_estimate.duration_factor': number({
    group: 'Estimated emissions',
    label: 'Duration factor',
    default: 1,
    min: 0,
    max: 1,
    advanced: true,
    help: 'The share of the time between two readings for which the higher one is taken to hold. It does not apply to the readings of a stationary method.',
  }),
};

export type ProgramParameters = Resolved<typeof PROGRAM_PARAMETERS>;
