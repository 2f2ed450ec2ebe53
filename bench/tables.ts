// Times the sites table and the map in Chromium. Build the app, then: npx tsx bench/tables.ts [rows]
import { chromium } from '@playwright/test';
import { median, quantile } from 'd3-array';
import { preview } from 'vite';
import { expectProblems, field, startEmpty } from '../e2e/testing/app.ts';
import { cellOf, gridOf, paste, press } from '../e2e/testing/grid.ts';
import { findChromium } from '../scripts/chromium.ts';

const rowCount = Number(process.argv[2] ?? 100_000);
const server = await preview({
  preview: { host: '127.0.0.1', port: Number(process.env.E2E_PORT ?? 4319), strictPort: true },
});
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({
  baseURL: server.resolvedUrls?.local[0],
  viewport: { width: 1440, height: 900 },
});

// As text, because tsx adds helpers to a function that the page does not have.
await page.addInitScript(`
  window.waits = [];
  for (const type of ['keydown', 'click', 'input']) {
    addEventListener(type, (event) => requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => waits.push(performance.now() - event.timeStamp);
      channel.port2.postMessage(0);
    }), true);
  }`);

const report = (name: string, times: number[]) =>
  console.log(
    `${name}: median ${median(times)?.toFixed(0)} ms, 95th percentile ${quantile(times, 0.95)?.toFixed(0)} ms`,
  );

/** From the input to the frame that follows it, with a pause between repeats for checking and saving to end. */
async function time(name: string, repeats: number, pauseMs: number, act: (i: number) => Promise<unknown>) {
  const times: number[] = [];
  for (let i = 0; i < repeats; i++) {
    await page.evaluate('waits = []');
    await act(i);
    await page.waitForTimeout(pauseMs);
    times.push(await page.evaluate<number>('Math.max(...waits)'));
  }
  report(name, times);
}

try {
  await startEmpty(page);
  const spread = (i: number, step: number) => (i * step) % 1;
  const lines = Array.from({ length: rowCount }, (_, i) =>
    [
      `S${(i * 7919) % rowCount}`,
      (30 + 4 * spread(i, 0.754877666)).toFixed(4),
      (-105 + 5 * spread(i, 0.569840291)).toFixed(4),
      ['pad', 'battery', 'station'][i % 3],
    ].join('|'),
  );
  const grid = gridOf(page, 'Sites');
  await time('Paste', 1, 8000, () =>
    paste(page, ['site_ID|lat|lon|site_type|repairable_duration', ...lines]),
  );
  await expectProblems(page, 'No problems');
  await cellOf(grid, 0, 1).click();

  const frames = await page.evaluate<number[]>(`(async () => {
    const grid = document.querySelector('[role=grid]');
    const frames = [];
    for (let i = 0, last = await new Promise(requestAnimationFrame); i < 200; i++) {
      grid.scrollTop += 150;
      const now = await new Promise(requestAnimationFrame);
      frames.push(now - last);
      last = now;
    }
    return frames;
  })()`);
  report('Frame while scrolling', frames);
  await time('Arrow key', 40, 100, () => press(page, 'ArrowDown'));
  await time('Edit a cell', 10, 3000, () => press(page, '3', '1', 'Enter'));
  await time('Edit cells in quick succession', 20, 400, () => press(page, '3', '2', 'Enter'));
  await page.waitForTimeout(3000);
  await time('Undo', 5, 3000, () => press(page, 'ControlOrMeta+z'));
  await time('Filter', 10, 500, (i) => field(page, 'Filter sites').fill(['S12', 'pad'][i % 2]));
  await field(page, 'Filter sites').fill('');
  for (const [name, column] of [
    ['Sort by number', 1],
    ['Sort by name', 0],
  ] as const) {
    await time(name, 4, 1000, async (i) => {
      await cellOf(grid, -1, column).click();
      await page.getByRole('menuitem', { name: ['Sort ascending', 'Sort descending'][i % 2] }).click();
    });
  }
  await page.getByRole('application', { name: /^Map/ }).focus();
  await time('Pan the map', 20, 200, (i) => press(page, ['ArrowLeft', 'ArrowRight'][i % 2]));
} finally {
  await browser.close();
  await server.close();
}
