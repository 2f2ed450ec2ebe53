import { Simulation } from '../simulation/simulate.ts';
import { modelOf, sitesOf } from './scenarios.ts';

/** Kilograms that 1 g/s releases in a day. */
export const DAY_KG = 86.4;

/**
 * The parts of a scenario with no luck in it: site Si has one valve, which emits `rates[i - 1]` g/s from the
 * first day. `sites` and `source` add columns to those tables. The program P has every method, unless
 * `programs` says otherwise.
 */
export function steady({ rates = [1], sites, source, world, tables, methods = {}, programs, ...rest } = {}) {
  const columns = { component: 'valve', source: 'stem', repairable: 'TRUE', emissions_production_rate: 1 };
  const cells = { ...columns, duration: 5000, multiple_emissions_per_source: 'FALSE', ...source };
  const distinct = [...new Set(rates)];
  const rows = [
    (rate) => `r${rate}`,
    () => 'sample',
    () => '',
    () => '',
    () => 'gram',
    () => 'second',
    String,
  ];
  const rateSource = (i) => `r${rates[i]}`;
  return {
    world: {
      'emissions.Pre-Simulation Emissions': false,
      'emissions.leaks_again_after_repair': false,
      'emissions.repairable_emissions.emissions_production_rate': null,
      'emissions.repairable_emissions.emissions_rate_source': null,
      ...world,
    },
    tables: {
      sites: sitesOf(rates.length, {
        equipment: 'unit',
        repairable_emissions_rate_source: rateSource,
        non_repairable_emissions_rate_source: rateSource,
        ...sites,
      }),
      equipment: 'equipment,valve\nunit,1',
      sources: [Object.keys(cells), Object.values(cells)].map((row) => row.join('|')).join('\n'),
      emissions: rows.map((cell) => distinct.map(cell).join()).join('\n'),
      ...tables,
    },
    methods,
    programs: programs ?? { P: Object.keys(methods) },
    ...rest,
  };
}

/** Runs one program of what `modelOf` takes, and gives its results with its methods and sites by name. */
export function runOf(parts, { program = 'P', simulation = 0 } = {}) {
  const model = modelOf(parts);
  const index = model.info.programs.findIndex(({ name }) => name === program);
  const outcome = new Simulation(model, simulation).runWithJournal(index, true);
  const names = model.info.programs[index].methods.map(({ name }) => name);
  const byName = (values) => Object.fromEntries(names.map((name, i) => [name, values[i]]));
  /** A method's events in order, each as `site@day`. */
  const events =
    ({ count, columns }) =>
    (method) =>
      Array.from({ length: count }, (_, row) => row)
        .filter((row) => names[columns.method[row]] === method)
        .map((row) => `${model.sites.ids[columns.site[row]]}@${columns.day[row]}`);
  return {
    ...outcome,
    model,
    logs: byName(outcome.state.logs),
    totals: byName(outcome.summary.methods),
    surveys: events(outcome.journal.surveys),
    flags: events(outcome.journal.flags),
  };
}

export const runSteady = (parts, options) => runOf(steady(parts), options);

/** Weather for a cell at each site, from functions of the site's row and the day since `firstDay`. */
export function weatherOf(siteCount, { firstDay = '2023-01-01', dayCount = 365, ...series }) {
  const fill = (value) =>
    Float32Array.from({ length: siteCount * dayCount }, (_, at) =>
      value(Math.floor(at / dayCount), at % dayCount),
    );
  const { temperature = () => 10, wind = () => 2, precipitation = () => 0 } = series;
  return {
    files: ['weather.nc'],
    extent: { south: -90, north: 90, west: -180, east: 180 },
    days: Int32Array.from({ length: dayCount }, (_, day) => Date.parse(firstDay) / 86_400_000 + day),
    cells: { latitude: new Float64Array(siteCount), longitude: new Float64Array(siteCount) },
    cellOfPoint: Int32Array.from({ length: siteCount }, (_, site) => site),
    temperatureC: fill(temperature),
    windMetresPerSecond: fill(wind),
    precipitationMmPerHour: fill(precipitation),
    windFromDegrees: series.windFrom && fill(series.windFrom),
  };
}

export const WITH_WEATHER = { consider_weather: true, weather_file: 'weather.nc' };
