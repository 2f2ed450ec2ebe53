import {
  button,
  downloadZip,
  field,
  goTo,
  header,
  isSaved,
  showScenarios,
  startEmpty,
} from './testing/app.ts';
import { expect, test } from './testing/test.ts';

const name = (page) => field(page, 'Scenario name');
const savedList = (page) => page.getByRole('list', { name: 'Saved scenarios' });

async function startNamed(page, text) {
  await startEmpty(page);
  await goTo(page, 'Settings');
  await name(page).fill(text);
}

test('scenarios are listed, copied, renamed and deleted', async ({ page }) => {
  await startNamed(page, 'Basin');
  await field(page, 'Seed').fill('7');
  await showScenarios(page);
  await button(page, 'Copy Basin').click();
  await button(page, 'Rename Basin copy').click();
  await field(page.getByRole('dialog'), 'Name').fill('Trial');
  await page.keyboard.press('Enter');
  await button(page, 'Delete Basin').click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(savedList(page).getByRole('listitem')).toHaveText([/^Trial/]);

  await page.reload();
  await savedList(page).getByText('Trial').click();
  await goTo(page, 'Settings');
  await expect(field(page, 'Seed')).toHaveValue('7');
});

test('two tabs that edit one scenario both keep their edits', async ({ page, context }) => {
  await startNamed(page, 'Shared');
  await isSaved(page);
  const other = await context.newPage();
  await other.goto('./#/settings');
  for (const tab of [page, other]) await expect(tab.getByText('also open in another tab')).toBeVisible();

  await field(other, 'Seed').fill('2');
  await expect(page.getByText('Another tab has changed this scenario')).toBeVisible();
  await button(page, 'Load its version').click();
  await expect(field(page, 'Seed')).toHaveValue('2');

  await field(other, 'Seed').fill('3');
  await isSaved(other);
  await field(page, 'Seed').fill('4');
  await expect(page.getByText('your changes here are saved as a copy')).toBeVisible();
  for (const [tab, title, seed] of [
    [page, 'Shared (this tab’s copy)', '4'],
    [other, 'Shared', '3'],
  ]) {
    await isSaved(tab);
    await tab.reload();
    await expect(name(tab)).toHaveValue(title);
    await expect(field(tab, 'Seed')).toHaveValue(seed);
  }
});

test('a full disk is reported, and the edit is saved once there is room', async ({ page }) => {
  await startNamed(page, 'Tight');
  await isSaved(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    globalThis.makeRoom = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await field(page, 'Seed').fill('5');
  await expect(page.getByRole('alert')).toContainText('is full');
  await expect(header(page).getByText('Not saved')).toBeVisible();

  await page.evaluate(() => globalThis.makeRoom());
  await button(page, 'Try again').click();
  await isSaved(page);
  await page.reload();
  await expect(field(page, 'Seed')).toHaveValue('5');
});

test('with storage off the app says so, asks before dropping work, and still exports', async ({ page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    IDBFactory.prototype.open = refuse;
    for (const storage of ['localStorage', 'sessionStorage'])
      Object.defineProperty(globalThis, storage, { get: refuse });
  });
  await startNamed(page, 'Private');
  await field(page, 'Seed').fill('11');
  await expect(page.getByRole('alert')).toContainText('Storage is switched off');

  await showScenarios(page);
  await button(page, 'Start empty').click();
  await button(page.getByRole('dialog', { name: 'Leave “Private” unsaved?' }), 'Cancel').click();
  const { texts } = await downloadZip(page, 'Export scenario');
  expect(Object.values(texts).join('\n')).toContain('seed: 11');
  await button(page, 'Done').click();

  const warning = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe('beforeunload');
  await (await warning).accept();
});
