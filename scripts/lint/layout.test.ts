import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

async function faultsOf(filePath, from) {
  const [{ messages }] = await new ESLint().lintText(`export type * from '${from}';\n`, { filePath });
  return messages.map(({ message }) => message);
}

test.each([
  ['src/formats/zip/unpack.ts', '../../engine/model.ts', /^formats may not import engine/],
  ['app/store/run.ts', '../../src/node/api/run.ts', /^app may not import node/],
  [
    'src/engine/summary.ts',
    './model.ts',
    /circle: src.engine.summary.ts → src.engine.model.ts → src.engine.summary.ts/,
  ],
  [
    'src/engine/crews/heap.ts',
    '../flags/reports.ts',
    /circle: src.engine.crews → src.engine.flags → src.engine.crews/,
  ],
])('%s may not import %s', async (file, from, fault) =>
  expect(await faultsOf(file, from)).toEqual([expect.stringMatching(fault)]),
);

test('an import that points the right way passes', async () =>
  expect(await faultsOf('src/engine/flags/reports.ts', '../crews/heap.ts')).toEqual([]));
