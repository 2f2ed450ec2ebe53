import { describePlace } from '../../scenario/problem.ts';
import { emptyScenario } from '../../scenario/scenario.ts';
import { TABLE_DESCRIPTIONS } from '../../scenario/table.ts';
import { compileModel } from '../compile/compile-model.ts';

/** A table from lines of cells separated by commas or, if the header has any, by bars. */
export function tableOf(file, text) {
  const lines = text.trim().split('\n');
  const separator = lines[0].includes('|') ? '|' : ',';
  const [columns, ...rows] = lines.map((line) => line.split(separator).map((cell) => cell.trim()));
  return { file, columns, rows };
}

/** Sites S1, S2… of the type `pad`. `extra` maps further headers to a value, or a function of the index. */
export function sitesOf(count, extra = {}) {
  const columns = { site_ID: (i) => `S${i + 1}`, lat: 32, lon: -102, site_type: 'pad', ...extra };
  const row = (i) => Object.values(columns).map((value) => (typeof value === 'function' ? value(i) : value));
  const header = Object.keys(columns);
  return [header, ...Array.from({ length: count }, (_, i) => row(i))]
    .map((cells) => cells.join('|'))
    .join('\n');
}

/** Quarterly surveys that find every leak. */
export const OGI = {
  deployment_type: 'mobile',
  measurement_scale: 'component',
  'sensor.minimum_detection_limit': [0],
  surveys_per_year: 4,
  survey_time: 60,
  'cost.per_site': 500,
};
export const FOLLOW_UP = { ...OGI, surveys_per_year: null, is_follow_up: true, crew_count: 1 };
export const PLANE = {
  ...OGI,
  measurement_scale: 'site',
  survey_time: 5,
  'time_between_sites.values': [5],
  'cost.per_site': 100,
};
export const MONITOR = {
  deployment_type: 'stationary',
  measurement_scale: 'site',
  'sensor.minimum_detection_limit': [0],
};

/** `leaks` is LDAR-Sim's usual lognormal, and `one` is always 1 g/s. */
const EMISSIONS = `leaks,one
  dist,sample
  lognorm,
  100000,
  kilogram,gram
  hour,second
  -1.79,1
  2.17,`;

/**
 * A small valid scenario: ten sites through 2023 and the baseline P_none, with whatever is given on top.
 * `methods` maps names to parameters; `programs` maps names to parameters, or to a list of method names;
 * `tables` and `valueTables` map names to text.
 */
export function scenarioOf({
  settings,
  world,
  outputs,
  methods = {},
  programs = {},
  tables,
  valueTables = {},
} = {}) {
  const texts = Object.entries({ sites: sitesOf(10), emissions: EMISSIONS, ...tables }).filter(
    ([, text]) => text,
  );
  return {
    ...emptyScenario(),
    settings: { values: { ...settings } },
    outputs: { values: { ...outputs } },
    world: {
      values: {
        start_date: '2023-01-01',
        end_date: '2023-12-31',
        'emissions.repairable_emissions.emissions_production_rate': 0.0065,
        'emissions.repairable_emissions.emissions_rate_source': 'leaks',
        ...world,
      },
    },
    methods: Object.entries(methods).map(([name, values]) => ({ values: { method_name: name, ...values } })),
    programs: Object.entries({ P_none: [], ...programs }).map(([name, values]) => ({
      values: { program_name: name, ...(Array.isArray(values) ? { method_labels: values } : values) },
    })),
    tables: Object.fromEntries(
      texts.map(([name, text]) => [name, tableOf(TABLE_DESCRIPTIONS[name].file, text)]),
    ),
    valueTables: Object.entries(valueTables).map(([file, text]) => tableOf(file, text)),
  };
}

export const problemLines = (problems) =>
  problems.map(
    (problem) => `${problem.severity}: ${describePlace(problem)}: ${problem.message} ${problem.remedy}`,
  );

/** Takes what `scenarioOf` does, and `seed` and `weather`. */
export const problemsOf = ({ seed = 1, weather, ...parts } = {}) =>
  problemLines(compileModel(scenarioOf(parts), { seed, weather }).problems);

export function modelOf({ seed = 1, weather, ...parts } = {}) {
  const { model, problems } = compileModel(scenarioOf(parts), { seed, weather });
  if (!model) throw new Error(problemLines(problems).join('\n'));
  return model;
}
