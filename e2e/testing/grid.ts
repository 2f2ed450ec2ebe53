import { expect } from '@playwright/test';

export const gridOf = (scope, name) => scope.getByRole('grid', { name, exact: true });

/** By place in the view, from 0. Row -1 is the header. */
export const cellOf = (grid, row, column) =>
  grid.locator(`[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 2}"]`);

export const activeCell = (grid) => grid.locator('[data-active="true"]');

/** Expects the first cells of a column. */
export async function expectColumn(grid, column, texts) {
  for (const [row, text] of texts.entries()) await expect(cellOf(grid, row, column)).toHaveText(text);
}

/** Pastes through the real clipboard, as from a spreadsheet. Cells are given with bars between them. */
export async function paste(page, lines) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const text = lines.map((line) => `${line.replaceAll('|', '\t')}\r\n`).join('');
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('ControlOrMeta+v');
}

export async function copied(page) {
  await page.keyboard.press('ControlOrMeta+c');
  return page.evaluate(() => navigator.clipboard.readText());
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export async function chooseInMenu(page, name) {
  await page.getByRole('menuitem', { name }).click();
  await expect(page.getByRole('menu')).toBeHidden();
}
