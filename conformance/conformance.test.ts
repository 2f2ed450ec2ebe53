import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runFolder } from '../src/node/cli/testing/folders.ts';

const scenarios = readdirSync('conformance', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => `conformance/${name}`);

const compare = (scenario, out) =>
  spawnSync(process.execPath, ['conformance/compare.mjs', scenario, out], { encoding: 'utf8' });

test('there are seven scenarios', () => expect(scenarios).toHaveLength(7));

test.each(scenarios)('%s agrees with LDAR-Sim at 400 simulations', (scenario) => {
  const { status, stdout } = compare(scenario, runFolder(scenario, '--simulations', 400, '--seed', 1));
  expect(stdout).toMatch(/^(\d+) of \1 figures agree$/m);
  expect(status).toBe(0);
});
