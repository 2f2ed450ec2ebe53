import { chromium, type Page } from '@playwright/test';
import { preview } from 'vite';
import { findChromium } from '../scripts/chromium.ts';

/**
 * What the page notes about itself. It is text, because tsx adds helpers to a function that the page does not have.
 * `waits` are from an input to the frame that follows it, and `timeUntil` from the next click to the frame after a
 * condition holds.
 */
const PROBES = `
  window.waits = [];
  window.longTasks = [];
  const afterFrame = (then) => requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = then;
    channel.port2.postMessage(0);
  });
  for (const type of ['keydown', 'click', 'input'])
    addEventListener(type, (event) => afterFrame(() => waits.push(performance.now() - event.timeStamp)), true);
  new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: 'longtask' });
  window.timeUntil = (holds) => new Promise((resolve) => addEventListener('click', ({ timeStamp }) => {
    longTasks = [];
    const observer = new MutationObserver(() => {
      if (!holds()) return;
      observer.disconnect();
      afterFrame(() => resolve(performance.now() - timeStamp));
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  }, { once: true, capture: true }));`;

/** Opens the built app in a fresh Chromium. */
export async function withPage<T>(use: (page: Page) => Promise<T>): Promise<T> {
  const server = await preview({ logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({
      baseURL: server.resolvedUrls?.local[0],
      viewport: { width: 1440, height: 900 },
    });
    page.setDefaultTimeout(90_000);
    await page.addInitScript(PROBES);
    return await use(page);
  } finally {
    await browser.close();
    await server.close();
  }
}

/** The milliseconds from a click to the frame after `condition`, an expression, holds in the page. */
export async function timeClick(page: Page, name: string, condition: string): Promise<number> {
  await page.evaluate(`void (window.timed = timeUntil(() => ${condition}))`);
  await page.getByRole('button', { name, exact: true }).click();
  return page.evaluate<number>('timed');
}

/** Since the last timed click. Chromium reports none under 50 ms. */
export const longestTask = (page: Page): Promise<number> =>
  page.evaluate<number>('Math.max(50, ...longTasks)');
