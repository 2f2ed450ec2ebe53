import { compileModel } from '../../../engine/compile/compile-model.ts';
import { Simulation } from '../../../engine/simulation/simulate.ts';
import { problemLines } from '../../../engine/testing/scenarios.ts';
import { readProject } from '../read-project.ts';
import { errorsOf, filesOf } from './files.ts';

const rows = (text) =>
  text
    .trim()
    .split(/\n */)
    .map((line) => line.split('|'));

/** A small scenario in which every table, and every kind of cell, bears on the results. */
export const TABLES = {
  'sites.csv':
    rows(`site_ID|lat|lon|site_type|OGI_survey_cost|OGI_deploy_months|OGI_site_deployment|repairable_repair_cost
    007|31.845|-101.8|pad|1250.5|5,6,7|TRUE|350.25
    Rivière €|32.21|-102.561|pad|2000||TRUE|[100,200,300]
    7|31.59|-103.4261|plant||5,6|FALSE|
    1.10|31.2|-103.1|plant|200||TRUE|1200`),
  'types.csv': rows(`site_type|equipment|OGI_surveys_per_year
    pad|tank, well|4
    plant|tank;tank|2`),
  'equipment.csv': rows(`equipment|valve|hatch|OGI_survey_time
    tank|12|1|42.5
    well|20|0|30`),
  'sources.csv': rows(`component|source|repairable|emissions_rate_source|emissions_production_rate
    valve|stem|TRUE|leaks|0.002
    hatch|seal|FALSE|vents|0.01`),
  'emissions.csv': rows(`leaks|vents
    dist|sample
    lognorm|
    100000|1500
    kilogram|cubic feet
    hour|hour
    -1.79|12.5
    2.17|1234.5
    |3000`),
  'errors.csv': rows(`percent
    -12.5
    0
    40.25`),
};

export const PARAMETERS = {
  'settings.yaml': 'parameter_level: simulation_settings\nversion: "4.0"\ninput_directory: .\n',
  'world.yaml': `parameter_level: virtual_world
start_date: [2023, 1, 1]
end_date: [2023, 12, 31]
infrastructure:
  sites_file: sites.csv
  site_type_file: types.csv
  equipment_group_file: equipment.csv
  sources_file: sources.csv
emissions:
  emissions_file: emissions.csv
`,
  'P_none.yaml': 'parameter_level: programs\nprogram_name: P_none\n',
  'P_ogi.yaml': 'parameter_level: programs\nprogram_name: P_ogi\nmethod_labels: [OGI]\n',
  'M_ogi.yaml': `parameter_level: methods
method_name: OGI
deployment_type: mobile
measurement_scale: component
consider_daylight: true
cost:
  per_site: 1500
sensor:
  minimum_detection_limit: [0.01]
  quantification_error:
    quantification_type: sample
    quantification_parameters: [errors.csv, percent]
`,
};

export const csvOf = (table, delimiter = ',', lineEnd = '\n') =>
  table
    .map(
      (row) => row.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter) + lineEnd,
    )
    .join('');

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

export const CLEAN = { ...PARAMETERS, ...mapValues(TABLES, (table) => csvOf(table)) };

/** The site IDs, and each program's summary of the first simulation. */
export function resultsOf(scenario, weather) {
  const { model, problems } = compileModel(scenario, { seed: 7, weather });
  if (!model) throw new Error(problemLines(problems).join('\n'));
  const simulation = new Simulation(model, 0);
  const ids = scenario.tables.sites.rows.map(([id]) => id);
  return {
    ids,
    summaries: Object.fromEntries(
      model.info.programs.map(({ name }, at) => [name, simulation.run(at).summary]),
    ),
  };
}

/** The scenario in `{path: content}`, which must read with no error. */
export async function scenarioIn(contents, options) {
  const result = await readProject(filesOf(contents), options);
  if (errorsOf(result).length > 0) throw new Error(problemLines(result.problems).join('\n'));
  return result.project.scenario;
}

export const problemsIn = async (contents, options) =>
  problemLines((await readProject(filesOf(contents), options)).problems);
