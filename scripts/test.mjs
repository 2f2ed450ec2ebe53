import { installPackages, run } from './steps.mjs';

installPackages();
run('npx tsx scripts/install-chromium.ts');
run('npm run build');
run('npx vitest run');
run('npx playwright test');
