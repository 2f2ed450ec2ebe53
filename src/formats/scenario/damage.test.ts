import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileModel } from '../../engine/compile/compile-model.ts';
import { Simulation } from '../../engine/simulation/simulate.ts';
import { hasErrors } from '../../scenario/problem.ts';
import { readProject } from './read-project.ts';
import { workbookOf, zipOf } from './testing/archives.ts';
import { CLEAN as PLAIN, csvOf, TABLES as PLAIN_TABLES } from './testing/clean-scenario.ts';
import { filesOf } from './testing/files.ts';

const FIELDWORK = [
  ['days', 'time_between_sites'],
  ['7', '20.5'],
  ['30', '48'],
];
const TABLES = { ...PLAIN_TABLES, 'fieldwork.csv': FIELDWORK };
const CLEAN = {
  ...PLAIN,
  'fieldwork.csv': csvOf(FIELDWORK),
  'world.yaml': `${PLAIN['world.yaml']}repairs:\n  delay: {file: fieldwork.csv, values: days}\n`,
  'M_ogi.yaml': `${PLAIN['M_ogi.yaml']}time_between_sites: {file: fieldwork.csv}\n`,
};

const RUNS = { seed: 4, numRuns: 300 };
const place = fc.nat(1_000_000);
const ODD_CELLS = [
  '',
  '-1',
  '0',
  '1e308',
  '1e-320',
  '0.5',
  'NaN',
  '__proto__',
  'constructor',
  '"',
  '[',
  '1,2',
  ';',
  '=1+1',
];

/** Reads, checks and simulates. Says whether the files ran. */
async function outcome(contents) {
  const { project, problems: ofFiles } = await readProject(filesOf(contents));
  const { model, problems } = compileModel(project.scenario, { seed: 1 });
  for (const { message, remedy } of [...ofFiles, ...problems]) {
    // The readers turn an unforeseen exception into this problem, and here no file has gone missing.
    expect(message).not.toMatch(/^The file could not be read/);
    expect(message && remedy).toBeTruthy();
  }
  expect(hasErrors(problems)).toBe(model === undefined);
  if (!model || hasErrors(ofFiles)) return 'refused';
  const drawnFrom = [
    ...model.amounts,
    ...model.methods.flatMap(({ fieldwork }) => fieldwork?.travelMinutes ?? []),
  ];
  expect(drawnFrom.every((values) => values.every(Number.isFinite))).toBe(true);
  const simulation = new Simulation(model, 0);
  for (const program of model.programs.keys()) {
    const { emittedKg, estimatedKg, cost } = simulation.run(program).summary;
    expect(emittedKg + estimatedKg + cost).toBeGreaterThanOrEqual(0);
  }
  return 'ran';
}

async function outcomes(damaged) {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(damaged, async (contents) => void seen.add(await outcome(contents))),
    RUNS,
  );
  return [...seen].sort();
}

function flip(content, flips) {
  const bytes = Buffer.from(content);
  for (const [at, bit] of flips) bytes[at % bytes.length] ^= 1 << bit;
  return bytes;
}

const flips = fc.array(fc.tuple(place, fc.nat(7)), { minLength: 1, maxLength: 3 });
const anyFile = fc.constantFrom(...Object.keys(CLEAN));
const anyTable = fc.constantFrom(...Object.keys(TABLES));
const changed = (name, content) => ({ ...CLEAN, [name]: content });
const workbook = await workbookOf({ a: TABLES['sites.csv'] });
const zip = zipOf(CLEAN, { mtime: '2024-01-01' });

function withCells(name, change) {
  const width = TABLES[name][0].length;
  const cells = TABLES[name].flat();
  change(cells);
  return changed(name, csvOf(TABLES[name].map((_, row) => cells.slice(row * width, (row + 1) * width))));
}

test.each(
  Object.entries({
    'cut files': fc
      .tuple(anyFile, place)
      .map(([name, at]) => changed(name, Buffer.from(CLEAN[name]).subarray(0, at % CLEAN[name].length))),
    'flipped bits': fc.tuple(anyFile, flips).map(([name, bits]) => changed(name, flip(CLEAN[name], bits))),
    'shuffled cells': fc
      .tuple(anyTable, fc.array(fc.tuple(place, place), { minLength: 1, maxLength: 4 }))
      .map(([name, swaps]) =>
        withCells(name, (cells) => {
          for (const [a, b] of swaps.map((pair) => pair.map((at) => at % cells.length)))
            [cells[a], cells[b]] = [cells[b], cells[a]];
        }),
      ),
    'odd cells': fc
      .tuple(anyTable, place, fc.constantFrom(...ODD_CELLS))
      .map(([name, at, odd]) => withCells(name, (cells) => (cells[at % cells.length] = odd))),
    'odd words in parameters': fc
      .tuple(fc.constantFrom('world.yaml', 'M_ogi.yaml', 'P_ogi.yaml'), place, fc.constantFrom(...ODD_CELLS))
      .map(([name, at, odd]) => {
        const parts = CLEAN[name].split(/([\w.]+)/);
        return changed(name, parts.with((at % (parts.length - 1)) | 1, odd).join(''));
      }),
    'flipped bits in a zip': flips.map((bits) => ({ 'a.zip': flip(zip, bits) })),
    'flipped bits in a workbook': flips.map((bits) => changed('sites.csv', flip(workbook, bits))),
  }),
)('%s give a result or a list of problems', async (_, damaged) =>
  expect(await outcomes(damaged)).toEqual(['ran', 'refused']),
);
