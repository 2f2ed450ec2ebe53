import { expect } from '@playwright/test';
import { button, downloadFile, goTo, openExample } from './app.ts';

export const main = (page) => page.getByRole('main');

export async function startStudy(page, kind, example) {
  await openExample(page, example);
  await goTo(page, 'Sensitivity');
  await button(page, kind).click();
}

export async function hasEnded(page) {
  await expect(main(page).locator('.chart-card').first()).toBeVisible();
  await expect(button(page, 'Run study')).toBeVisible();
}

export async function runStudy(page) {
  await button(page, 'Run study').click();
  await hasEnded(page);
}

export async function exported(page, item) {
  await button(page, 'Export study').click();
  return String((await downloadFile(page, page.getByRole('menuitem', { name: item }))).buffer);
}
