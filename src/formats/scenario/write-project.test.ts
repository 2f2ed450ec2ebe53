import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { Simulation } from '../../engine/simulation/simulate.ts';
import { OGI, problemLines, scenarioOf, sitesOf } from '../../engine/testing/scenarios.ts';
import { setValue } from '../../scenario/edits/set-value.ts';
import { Preparer } from '../../workers/scenario/prepare.ts';
import { writeResolvedParameters } from '../parameters/write-resolved.ts';
import { zipFiles } from '../zip/write-zip.ts';
import { readProject } from './read-project.ts';
import { CLEAN, resultsOf, scenarioIn } from './testing/clean-scenario.ts';
import { errorsOf, fileOf, folderFiles } from './testing/files.ts';
import { writeProject } from './write-project.ts';

async function load(files) {
  const result = await readProject(files);
  expect(problemLines(errorsOf(result))).toEqual([]);
  return result.project;
}

async function throughZip(project) {
  const pieces = [];
  for await (const piece of zipFiles((await writeProject(project)).files)) pieces.push(piece);
  return load([{ path: 'export.zip', blob: new Blob(pieces) }]);
}

async function simulate(project, seed) {
  const { model, problems } = await new Preparer().prepare(project, { seed });
  expect(problemLines(errorsOf({ problems }))).toEqual([]);
  const simulation = new Simulation(model, 0);
  return model.info.programs.map(({ name }, at) => [name, simulation.run(at).summary]);
}

async function survivesBothWriters(files) {
  const project = await load(files);
  const expected = await simulate(project, 5);
  expect(expected[0][1].emittedKg).toBeGreaterThan(0);
  expect(await simulate(await throughZip(project), 5)).toEqual(expected);
  const resolved = fileOf(
    'parameters.yaml',
    writeResolvedParameters(project.scenario, { seed: 5, simulations: 3, modelVersion: 2 }),
  );
  expect(
    await simulate(await load([resolved, ...files.filter(({ path }) => !/\.ya?ml$/.test(path))])),
  ).toEqual(expected);
}

const foldersIn = (parent) =>
  readdirSync(parent, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? `${parent}/${entry.name}` : [],
  );

describe('an export, and the parameters.yaml of a run, give the same results', () => {
  test.each(['conformance', 'public/examples'].flatMap(foldersIn))('%s', (folder) =>
    survivesBothWriters(folderFiles(folder)),
  );

  const theirs = '../shared/ldar-sim';
  describe.skipIf(!existsSync(theirs))("LDAR-Sim's own files", () => {
    const withInputs = (folder) =>
      [folder, 'inputs'].flatMap((part) => folderFiles(`${theirs}/${part}`, theirs));
    test.each([
      'simulations/simple_test_case1',
      'simulations/simple_test_case1_sens',
      'simulations/granular_infrastructure',
      'outputs',
    ])('%s', (folder) => survivesBothWriters(withInputs(folder)));
    test.each(['V4_simple_rep_emis', 'V4_simple_non_rep_emis'])('end_to_end/%s', (name) =>
      survivesBothWriters(folderFiles(`${theirs}/end_to_end/${name}`)),
    );
  });
});

describe('an export', () => {
  const projectOf = (parts) => ({ scenario: scenarioOf(parts), weatherFiles: [] });
  async function exported(project) {
    const { files, notes } = await writeProject(project);
    return {
      notes,
      texts: Object.fromEntries(files.map(({ path, chunks }) => [path, Buffer.concat(chunks).toString()])),
    };
  }

  test('is written as LDAR-Sim needs it', async () => {
    const method = {
      ...OGI,
      'sensor.minimum_detection_limit': '1e-7',
      'scheduling.deployment_months': '5;6',
    };
    const { texts } = await exported(
      projectOf({
        methods: { no: method },
        programs: { P_a: ['no'] },
        tables: { sites: sitesOf(3, { NO_Deploy_Month: 5 }).replace('lat', 'Latitude') },
      }),
    );
    expect(parse(texts['virtual_world.yaml'])).toMatchObject({
      site_samples: 3,
      start_date: [2023, 1, 1],
      infrastructure: { sites_file: 'sites.csv' },
    });
    expect(parse(texts['P_a.yaml'], { version: '1.1' })).toEqual({
      parameter_level: 'programs',
      version: '4.0',
      program_name: 'P_a',
      method_labels: ['no'],
    });
    expect(texts['M_no.yaml']).toMatch(/^parameter_level: methods\n.*limit: \[1\.0e-7\].*months: \[5, 6\]/s);
    expect(texts['sites.csv']).toMatch(/^site_ID,lat,lon,site_type,no_deploy_months\n/);
  });

  test('says what only this product knows, and that LDAR-Sim wants weather', async () => {
    expect((await exported(projectOf())).notes).toEqual([
      expect.stringContaining('wants a weather file even with weather off'),
    ]);
    const own = projectOf({
      settings: { seed: 3 },
      methods: { A: { ...OGI, 'sensor.type': 'detection_curve' } },
      tables: { sites: sitesOf(1, { A_site_baseline: 1 }) },
    });
    expect((await exported({ ...own, weatherFiles: [fileOf('x/w.nc', 'CDF')] })).notes).toEqual([
      expect.stringContaining('seed in simulation_settings.yaml'),
      expect.stringContaining('the sensor type detection_curve in M_A.yaml'),
      expect.stringContaining('"A_site_baseline" in sites.csv'),
    ]);
  });

  test('keeps text as text, and inside its folder', async () => {
    const ids = ['=1+1', "'=1+1", '@a', '-x', '-1', "'plain", 'a,"b"', '="7"', 'é\nb'];
    const programs = Object.fromEntries(
      ['../x', 'a/b', 'A/B', '__proto__', '1.10', 'null'].map((name) => [name, []]),
    );
    const project = projectOf({
      programs,
      tables: { sites: sitesOf(ids.length, { repairable_repair_cost: '50,100' }) },
    });
    project.scenario.tables.sites.rows.forEach((row, at) => (row[0] = ids[at]));
    const { texts } = await exported(project);
    expect(texts['sites.csv']).toContain("\n'=1+1,32,-102,");
    expect(texts['sites.csv']).toContain('\n-1,32');
    expect(Object.keys(texts).filter((path) => /[\\/]|^\./.test(path))).toEqual([]);
    expect(resultsOf((await throughZip(project)).scenario)).toEqual(resultsOf(project.scenario));
    const resolved = writeResolvedParameters(project.scenario, { seed: 1, simulations: 1, modelVersion: 2 });
    expect(
      Object.keys(
        resultsOf(
          await scenarioIn({
            'parameters.yaml': resolved,
            's.csv': texts['sites.csv'],
            'e.csv': texts['emissions.csv'],
          }),
        ).summaries,
      ).sort(),
    ).toEqual(['P_none', ...Object.keys(programs)].sort());
  });

  test('moves files to its root under names of their own', async () => {
    const { 'errors.csv': errors, ...rest } = CLEAN;
    const scenario = await scenarioIn({
      ...rest,
      'M_ogi.yaml': CLEAN['M_ogi.yaml'].replace('errors.csv', 'qe/sites.txt'),
      'qe/sites.txt': errors,
    });
    const back = (await throughZip({ scenario, weatherFiles: [] })).scenario;
    expect(back.valueTables.map(({ file }) => file)).toEqual(['sites_2.csv']);
    expect(resultsOf(back)).toEqual(resultsOf(scenario));
  });

  test('loses nothing of an unfinished scenario', async () => {
    const wrong = { site_samples: 'many', 'repairs.cots': [1], emissions: 5, end_date: '2023-02-30' };
    const scenario = Object.entries(wrong).reduce(
      (next, [key, value]) => setValue(next, { level: 'world' }, key, value),
      scenarioOf(),
    );
    expect((await throughZip({ scenario, weatherFiles: [] })).scenario.world.values).toMatchObject(wrong);
  });
});
