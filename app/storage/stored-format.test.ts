import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileModel } from '../../src/engine/compile/compile-model.ts';
import { reportHtml } from '../../src/formats/report/report.ts';
import { studyCsv } from '../../src/formats/studies/study-csv.ts';
import { resultsSlot, savedStudies } from '../screens/sensitivity/saved-studies.ts';
import { stampOf } from '../screens/sensitivity/stamp.ts';
import { useSlots } from '../store/slots.ts';
import { unpackSnapshot } from './stored-format.ts';

// The fixture is what a browser holds, with what JSON lacks written as `{ as, from }`. It is never made again.
const revive = (_, value) => (value?.as ? new globalThis[value.as](value.from).valueOf() : value);

test('a scenario saved in format 1 opens with its tables, weather, results and studies', async () => {
  const { record, parts } = JSON.parse(readFileSync('app/storage/fixtures/format-1.json', 'utf8'), revive);
  const { project, run, slots } = unpackSnapshot(record, new Map(parts));

  expect(project.name).toBe('Three sites');
  expect(await project.weatherFiles[0].blob.text()).toBe('wind');
  expect(compileModel(project.scenario, { seed: 3 }).model.info).toEqual(run.results.info);
  expect(await reportHtml({ ...run, scenario: run.project.scenario })).toContain('Mean of 2 simulations');

  useSlots.setState(slots);
  const [{ id, study }] = savedStudies();
  const { result, stamp } = resultsSlot.get()[id];
  expect(stamp).toBe(stampOf(project, study));
  expect(studyCsv(result)).toMatch(/\n0,100,P_ogi,.*\n1,200,P_ogi,/);
});
