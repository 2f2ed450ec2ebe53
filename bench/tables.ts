import type { Page } from '@playwright/test';
import { median } from 'd3-array';
import { field, startEmpty } from '../e2e/testing/app.ts';
import { cellOf, gridOf, paste, press } from '../e2e/testing/grid.ts';
import { inMilliseconds, medians, type Row } from './measure.ts';
import { withPage } from './page.ts';

const ROWS = 100_000;

const SCROLL = `(async () => {
  const grid = document.querySelector('[role=grid]');
  const frames = [];
  for (let i = 0, last = await new Promise(requestAnimationFrame); i < 200; i++) {
    grid.scrollTop += 150;
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames;
})()`;

function siteLines(): string[] {
  const spread = (i: number, step: number) => (i * step) % 1;
  const line = (i: number) => [
    `S${(i * 7919) % ROWS}`,
    (30 + 4 * spread(i, 0.754877666)).toFixed(4),
    (-105 + 5 * spread(i, 0.569840291)).toFixed(4),
    ['pad', 'battery', 'station'][i % 3],
  ];
  return [
    'site_ID|lat|lon|site_type|repairable_duration',
    ...Array.from({ length: ROWS }, (_, i) => line(i).join('|')),
  ];
}

async function timeTable(page: Page): Promise<Record<string, number>> {
  /** From the input to the frame that follows it, with a pause between repeats for checking and saving to end. */
  const time = async (repeats: number, pauseMs: number, act: (repeat: number) => Promise<unknown>) => {
    let repeat = 0;
    const [milliseconds] = await medians(repeats, async () => {
      await page.evaluate('waits = []');
      await act(repeat++);
      await page.waitForTimeout(pauseMs);
      return page.evaluate<number>('Math.max(...waits)');
    });
    return milliseconds;
  };
  await startEmpty(page);
  const grid = gridOf(page, 'Sites');
  const pasting = await time(1, 8000, () => paste(page, siteLines()));
  await cellOf(grid, 0, 1).click();
  return {
    paste: pasting,
    'a frame of scrolling': median(await page.evaluate<number[]>(SCROLL)) ?? NaN,
    'an arrow key': await time(21, 100, () => press(page, 'ArrowDown')),
    'an edit': await time(5, 3000, () => press(page, '3', '1', 'Enter')),
    sort: await time(3, 1000, async (repeat) => {
      await cellOf(grid, -1, 0).click();
      await page.getByRole('menuitem', { name: ['Sort ascending', 'Sort descending'][repeat % 2] }).click();
    }),
    filter: await time(5, 500, (repeat) => field(page, 'Filter sites').fill(['S12', 'pad'][repeat % 2])),
  };
}

export async function benchTables(): Promise<Row[]> {
  const times = Object.entries(await withPage(timeTable)).map(
    ([what, time]) => `${what} ${inMilliseconds(time)}`,
  );
  return [{ work: 'A table of 100,000 sites, from input to frame', measured: times.join(', ') }];
}
