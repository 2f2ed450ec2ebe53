import Papa from 'papaparse';
import { writeProject } from '../../src/formats/scenario/write-project.ts';
import { addEpaPrograms } from '../../src/scenario/rules/add-epa-programs.ts';
import { emptyScenario, type Scenario } from '../../src/scenario/scenario.ts';

const NOTE = `# Synthetic example, made from the templates of EPA's rule. A starting point: check it against the current rule.\n`;

function scenarioOn(sitesCsv: string): Scenario {
  const [columns, ...rows] = Papa.parse<string[]>(sitesCsv, { skipEmptyLines: true }).data;
  const rates = ['dist', 'lognorm', '500', 'kilogram', 'hour', '-1.79', '2.17'];
  const economics = { 'economics.discount_rate': 7, 'economics.carbon_price': 50 };
  return {
    ...emptyScenario(),
    settings: { values: { baseline_program: 'No program', simulation_count: 100, preseed_random: true } },
    world: {
      values: {
        start_date: [2025, 1, 1],
        end_date: [2029, 12, 31],
        'emissions.repairable_emissions.emissions_rate_source': 'leaks',
        'emissions.repairable_emissions.emissions_production_rate': 0.0065,
      },
    },
    programs: [{ values: { program_name: 'No program', ...economics } }],
    tables: {
      sites: { file: 'sites.csv', columns, rows },
      emissions: { file: 'emissions.csv', columns: ['leaks'], rows: rates.map((cell) => [cell]) },
    },
  };
}

/** The files of the quarterly templates on some sites. Programs are numbered, since a folder is read by name. */
export async function epaFiles(sitesCsv: string): Promise<[name: string, text: string][]> {
  const scenario = addEpaPrograms(scenarioOn(sitesCsv), {
    reference: 'quarterly',
    wellheadOnlyTypes: [],
    setsRepairDelay: true,
  });
  const { files } = await writeProject({ scenario, weatherFiles: [] });
  let programs = 0;
  return files.map(({ path, chunks }) => {
    const name = path.replace(/^P_/, () => `P${++programs}_`).replace(/[^\w.]+/g, '_');
    return [name, (name.endsWith('.yaml') ? NOTE : '') + Buffer.concat(chunks).toString()];
  });
}
