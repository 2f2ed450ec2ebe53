import Papa from 'papaparse';
import { writeProject } from '../../src/formats/scenario/write-project.ts';
import { addRule } from '../../src/scenario/rules/add-rule.ts';
import { US_OOOOB } from '../../src/scenario/rules/templates/us-oooob.ts';
import { emptyScenario, type Scenario } from '../../src/scenario/scenario.ts';
import type { Table } from '../../src/scenario/table.ts';
import { sitesCsv } from './sites.ts';

const NOTE = `# Made from the templates of subpart OOOOb. Sites and emission sizes are synthetic. The counts of sources and how often
# they fail are EPA's modelling figures, at second hand.
`;

/** The counts are those of EPA's model plants 1 to 4, at second hand. Their names, classes and numbers are ours. */
const PLANTS: Record<string, { sites: number; class: string; counts: number[] }> = {
  'Single wellhead': { sites: 15, class: 'single_wellhead', counts: [112, 0, 1] },
  'Several wellheads': { sites: 10, class: 'several_wellheads', counts: [220, 0, 1] },
  'Well pad': { sites: 10, class: 'major_equipment', counts: [612, 0, 2] },
  'Well pad with tanks': { sites: 15, class: 'major_equipment', counts: [612, 4, 2] },
};

/** EPA's figures have no natural repair. This is the longest that an emission can last. */
const FOR_EVER = '100000';

const KINDS: Table = {
  file: 'kinds_second_hand.csv',
  columns: [
    'kind',
    'for_each',
    'per_year',
    'share_emitting',
    'emissions_rate_source',
    'repairable',
    'duration',
  ],
  rows: [
    ['Component leaks', 'components', '0.005', '0.0052', 'synthetic_leaks', 'TRUE', FOR_EVER],
    ['Tanks', 'tanks', '0.025', '0.031', 'synthetic_tanks', 'TRUE', FOR_EVER],
    ['Large emitters', 'large_sources', '0.005', '0.0052', 'synthetic_large', 'TRUE', FOR_EVER],
  ],
};

/** Lognormal, with medians of 0.1, 3 and 30 kg/h. */
const SIZES: Table = {
  file: 'emissions.csv',
  columns: ['synthetic_leaks', 'synthetic_tanks', 'synthetic_large'],
  rows: [
    ['dist', 'dist', 'dist'],
    ['lognorm', 'lognorm', 'lognorm'],
    ['50', '100', '500'],
    ['kilogram', 'kilogram', 'kilogram'],
    ['hour', 'hour', 'hour'],
    ['-2.3', '1.1', '3.4'],
    ['1.6', '1', '0.8'],
  ],
};

function sitesTable(): Table {
  const csv = sitesCsv({
    seed: 0.31,
    prefix: 'PB',
    types: Object.fromEntries(Object.entries(PLANTS).map(([type, { sites }]) => [type, sites])),
    clusters: [
      [32.2, -103.8],
      [31.7, -103.5],
      [32.0, -102.1],
    ],
    spread: 0.17,
  });
  const [columns, ...rows] = Papa.parse<string[]>(csv, { skipEmptyLines: true }).data;
  const typeAt = columns.indexOf('site_type');
  return {
    file: 'sites.csv',
    columns: [...columns, 'components', 'tanks', 'large_sources'],
    rows: rows.map((row) => [...row, ...PLANTS[row[typeAt]].counts.map(String)]),
  };
}

function world(): Scenario {
  const economics = { 'economics.discount_rate': 7, 'economics.carbon_price': 50 };
  return {
    ...emptyScenario(),
    settings: { values: { baseline_program: 'No program', simulation_count: 100, preseed_random: true } },
    world: { values: { start_date: [2025, 1, 1], end_date: [2029, 12, 31] } },
    programs: [{ values: { program_name: 'No program', ...economics } }],
    tables: { sites: sitesTable(), kinds: KINDS, emissions: SIZES },
  };
}

/** The files of the required program and its alternatives. Programs are numbered, since a folder is read by name. */
export async function epaFiles(): Promise<[name: string, text: string][]> {
  const classes = new Map(Object.entries(PLANTS).map(([type, plant]) => [type, plant.class]));
  const scenario = addRule(world(), { rule: US_OOOOB, classes, withAlternatives: true });
  const { files } = await writeProject({ scenario, weatherFiles: [] });
  let programs = 0;
  return files.map(({ path, chunks }) => {
    const name = path.replace(/^P_/, () => `P${++programs}_`).replace(/[^\w.]+/g, '_');
    return [name, (name.endsWith('.yaml') ? NOTE : '') + Buffer.concat(chunks).toString()];
  });
}
