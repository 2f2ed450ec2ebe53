import { execFile } from 'node:child_process';
import { mkdtemp, rm, stat, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'vite';
import { era5, sequence } from '../src/formats/weather/testing/era5.ts';
import { netcdf3Pieces } from '../src/formats/weather/testing/write-netcdf3.ts';
import { writeNetcdf4File } from '../src/formats/weather/testing/write-netcdf4.ts';
import { PEAK_HOOK, peakBytesIn, type Row } from './measure.ts';

const MOST_MEGABYTES = 400;
const DAYS = 365;
const SITES_A_SIDE = 500;
const [SOUTH, WEST, STEP_DEGREES] = [30, -120, 0.25];

/** Noise, so that the values compress no better than real weather. */
function noise(least: number, span: number): () => number {
  let state = 1;
  return () => least + (span * ((state = Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0)) / 2 ** 32;
}

const yearOnSquare = (side: number) => ({
  latitudes: sequence(side, SOUTH, STEP_DEGREES).reverse(),
  longitudes: sequence(side, WEST, STEP_DEGREES),
  start: '2023-01-01',
  hours: sequence(DAYS * 24),
  variables: { t2m: noise(270, 30), u10: noise(-8, 16), v10: noise(-8, 16), tp: noise(0, 0.001) },
});

/** Each grid is as wide as it takes to make a file of 1 GB. */
const FILES = [
  {
    layout: 'NetCDF-3, packed',
    side: 120,
    write: (path: string, side: number) =>
      writeFile(
        path,
        netcdf3Pieces(era5({ ...yearOnSquare(side), packed: true }), { recordDimension: 'time' }),
      ),
  },
  {
    layout: 'NetCDF-4, compressed in 9 MB chunks',
    side: 90,
    write: (path: string, side: number) =>
      writeNetcdf4File(path, era5({ ...yearOnSquare(side), chunks: [2190, 32, 32] })),
  },
];

/** The reader is bundled as the command line is, because a TypeScript loader's memory would swamp it. */
async function bundleReader(folder: string): Promise<string> {
  const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    build: {
      ssr: here('weather-reader.ts'),
      outDir: folder,
      rolldownOptions: { output: { entryFileNames: 'reader.mjs' } },
    },
  });
  await symlink(here('../node_modules'), join(folder, 'node_modules'), 'junction');
  return join(folder, 'reader.mjs');
}

/** Reads a year of hourly weather in 1 GB files, for 250,000 sites that between them need every cell. */
export async function benchWeather(): Promise<Row[]> {
  const folder = await mkdtemp(join(tmpdir(), 'bench-weather-'));
  const path = join(folder, 'weather.nc');
  try {
    const reader = await bundleReader(folder);
    const rows = [];
    for (const { layout, side, write } of FILES) {
      await write(path, side);
      const square = [SITES_A_SIDE, SOUTH, WEST, (side - 1) * STEP_DEGREES].map(String);
      const { stdout, stderr } = await promisify(execFile)(process.execPath, [
        ...PEAK_HOOK,
        reader,
        path,
        ...square,
      ]);
      const { seconds, means } = JSON.parse(stdout) as Record<string, number>;
      const peakBytes = peakBytesIn(stderr);
      if (means !== 3 * DAYS * side * side)
        throw new Error(`Only ${means} daily means were read from ${layout}.`);
      const gigabytes = ((await stat(path)).size / 1e9).toFixed(2);
      const sites = (SITES_A_SIDE ** 2).toLocaleString('en-US');
      rows.push({
        work: `Read a ${gigabytes} GB weather file (${layout}) for ${sites} sites`,
        target: `Under ${MOST_MEGABYTES} MB`,
        measured: `${seconds.toFixed(1)} s, ${Math.round(peakBytes / 1e6)} MB`,
        met: peakBytes / 1e6 < MOST_MEGABYTES,
      });
    }
    return rows;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
