import { installPackages, run } from './steps.mjs';

// In a global install from a git URL, npm hands `--global` down, and so leaves out the tools that build the package.
for (const name of ['npm_config_global', 'npm_config_location', 'npm_config_prefix']) delete process.env[name];

installPackages();
run('npm run build');
