import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { hasErrors } from '../../scenario/problem.ts';
import { AT_SITE, read, sample } from './testing/read.ts';
import { writeNetcdf3 } from './testing/write-netcdf3.ts';
import { writeNetcdf4 } from './testing/write-netcdf4.ts';

const classic = writeNetcdf3(sample({ packed: true }), { recordDimension: 'time' });
const hdf5 = await writeNetcdf4(sample({ chunks: [24, 2, 4] }));
const FILES = {
  'NetCDF-3': classic,
  'CDF-5 with expver': writeNetcdf3(sample({ preliminaryFrom: 9 }), { version: 5 }),
  'NetCDF-4': hdf5,
  'a stored zip': zipSync({ 'a.nc': classic }, { level: 0 }),
  'a deflated zip': zipSync({ 'a.nc': hdf5 }),
};
const RUNS = { seed: 4, numRuns: 120 };

const temporary = mkdtempSync(join(tmpdir(), 'damage-'));
vi.stubEnv('TMPDIR', temporary);
afterAll(() => rmSync(temporary, { recursive: true }));

describe.each(Object.entries(FILES))('%s', (name, bytes) => {
  test('cut anywhere is refused as such', () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: bytes.length - 1 }), async (length) => {
        const { messages } = await read(bytes.slice(0, length));
        expect(messages).toEqual([expect.stringMatching(/^error 1.nc: .*(truncated|cut short)/)]);
      }),
      RUNS,
    ));

  test('with bytes changed gives weather or a named problem, and does no lasting harm', async () => {
    // Most of what can go wrong is in the headers, which lie at the ends.
    const offset = fc.oneof(fc.nat(bytes.length - 1), fc.nat(1000), fc.integer({ min: -100, max: -1 }));
    const changes = fc.array(fc.tuple(offset, fc.nat(255)), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(changes, async (changed) => {
        const { series, problems } = await read(
          changed.reduce((copy, change) => copy.with(...change), bytes),
        );
        expect(series === undefined).toBe(hasErrors(problems));
        for (const { message } of problems) expect(message).not.toMatch(/could not be read/);
        if (series && name.includes('zip')) expect(series).toEqual(AT_SITE);
      }),
      RUNS,
    );
    expect((await read(bytes)).series).toEqual(AT_SITE);
    expect(readdirSync(temporary)).toEqual([]);
  });
});
