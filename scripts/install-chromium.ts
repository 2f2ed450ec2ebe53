// Makes sure that the browser tests have a Chromium, installing one if there is none.
import { spawnSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { findChromium } from './chromium.ts';

/** Playwright retries a download that cannot connect for minutes. */
const DOWNLOAD_LIMIT_MS = 300_000;

function succeeds(command: string, timeout?: number): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: 'inherit', env, timeout }).status === 0;
}

/** Playwright's download needs system libraries that a bare machine lacks, so being there is not enough. */
async function launches(): Promise<boolean> {
  const executablePath = findChromium();
  if (!executablePath) return false;
  return chromium.launch({ executablePath }).then(
    (browser) => browser.close().then(() => true),
    (error: Error) => {
      console.error(`${executablePath} does not start: ${error.message.split('\n')[0]}`);
      return false;
    },
  );
}

const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
const INSTALLERS = [
  () => succeeds('npx playwright install --no-shell chromium', DOWNLOAD_LIMIT_MS),
  () => {
    if (process.platform !== 'linux') return;
    // One unreachable source fails the update, while the package may still be had from the others.
    succeeds(`${sudo}apt-get update`);
    succeeds(`${sudo}apt-get install --yes --no-install-recommends chromium fonts-liberation`);
  },
];

while (!(await launches())) {
  const install = INSTALLERS.shift();
  if (!install) {
    console.error(
      'No Chromium could be installed. Install Chromium or Chrome, and put it on the PATH or in CHROMIUM_PATH.',
    );
    process.exit(1);
  }
  console.log('Installing Chromium for the browser tests…');
  install();
}
