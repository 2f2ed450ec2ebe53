// Rewrites the files that are made from code: parts of the examples, and the parameter reference.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { generatedFiles } from './examples/generated.ts';
import { parameterPage } from './manual/parameter-page.ts';

for (const [name, content] of Object.entries(await generatedFiles())) {
  const path = `public/examples/${name}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
writeFileSync('docs/parameters.md', parameterPage());
