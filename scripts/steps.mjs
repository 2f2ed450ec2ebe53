// Plain JavaScript with no imports of packages, since it runs before any are installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

process.chdir(`${import.meta.dirname}/..`);

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Runs a command line in the project's folder, and ends this process if it fails. */
export function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs the packages, unless each that the project names is there at its locked version. */
export function installPackages() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json').packages;
  const isInstalled = (name) => {
    const folder = `node_modules/${name}`;
    return (
      existsSync(`${folder}/package.json`) &&
      readJson(`${folder}/package.json`).version === locked[folder]?.version
    );
  };
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  console.log('Installing packages…');
  run(
    `npm ${existsSync('node_modules') ? 'install' : 'ci'} --include=dev --ignore-scripts --no-audit --no-fund`,
  );
}
