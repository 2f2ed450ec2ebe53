import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Preparer } from '../../workers/scenario/prepare.ts';
import { writeResolvedParameters } from '../parameters/write-resolved.ts';
import { readProject } from './read-project.ts';
import { fileOf, folderFiles } from './testing/files.ts';
import { writeProject } from './write-project.ts';

async function warningsOf(files) {
  const { project } = await readProject(files);
  const { model, problems } = await new Preparer().prepare(project, { seed: 1 });
  expect(model).toBeDefined();
  return problems.filter(({ severity }) => severity === 'warning').map(({ message }) => message);
}

test.each(readdirSync('public/examples'))(
  '%s has no idle value, and its written forms gain no warning',
  async (name) => {
    const files = folderFiles(`public/examples/${name}`);
    const { project } = await readProject(files);
    const original = await warningsOf(files);
    expect(original.join()).not.toContain('no effect');
    const exported = (await writeProject(project)).files.map(({ path, chunks }) =>
      fileOf(path, Buffer.concat([...chunks])),
    );
    expect(await warningsOf(exported)).toEqual(original);
    const resolved = fileOf(
      'parameters.yaml',
      writeResolvedParameters(project.scenario, { seed: 1, simulations: 2, modelVersion: 2 }),
    );
    expect(await warningsOf([resolved, ...files.filter(({ path }) => !path.endsWith('.yaml'))])).toEqual(
      original,
    );
  },
);
