// Rewrites the generated files of public/examples: `npx tsx scripts/make-examples.ts`.
import { writeFileSync } from 'node:fs';
import { generatedFiles } from './examples/generated.ts';

for (const [path, content] of Object.entries(generatedFiles())) {
  writeFileSync(new URL(`../public/examples/${path}`, import.meta.url), content);
}
