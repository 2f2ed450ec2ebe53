import {
  button,
  choose,
  expectProblems,
  field,
  goTo,
  header,
  isSaved,
  run,
  runEnds,
  startEmpty,
} from './testing/app.ts';
import { expectColumn, gridOf, paste, press } from './testing/grid.ts';
import { expect, test } from './testing/test.ts';

const SITES = [
  'site_ID|lat|lon|site_type',
  ...Array.from({ length: 20 }, (_, i) => `S${i}|${31 + i / 20}|-103|pad`),
];

const figures = (page) => page.getByRole('main').getByRole('table').first();

test('a comparison is built from nothing with the forms, run, and is all there after a reload', async ({
  page,
}) => {
  await startEmpty(page);
  await field(page, 'Scenario name').fill('My field');
  await page.getByRole('heading', { level: 1 }).click();
  await paste(page, SITES);
  await page.getByRole('link', { name: 'Next: add methods' }).click();

  await button(page, 'OGI').click();
  for (const method of ['Follow-up OGI', 'Aircraft']) {
    await button(page, 'Add method').click();
    await button(page, method).click();
    await expect(field(page, 'Name')).toHaveValue(method);
  }
  await field(page, 'Surveys a year').fill('1');
  await field(page, 'Follow-up threshold').fill('10');

  await page.getByRole('link', { name: 'Next: build programs' }).click();
  await field(page, 'Name').fill('Do nothing');
  for (const [name, methods] of [
    ['Required', ['OGI']],
    ['Flights', ['Aircraft', 'Follow-up OGI']],
  ]) {
    await button(page, 'Add program').click();
    await page.getByRole('menuitem', { name: 'Empty program' }).click();
    await expect(field(page, 'Name')).toBeFocused();
    await field(page, 'Name').fill(name);
    for (const method of methods) await page.getByRole('checkbox', { name: method, exact: true }).check();
  }
  await expectProblems(page, 'No problems');
  await run(page);
  await expect(page.getByRole('main')).toContainText('100 simulations');
  await expect(page.getByRole('main')).toContainText(/Flights.* is not equivalent to .*Required/);
  const before = await figures(page).innerText();
  expect(before).toContain('Do nothing');

  await isSaved(page);
  await page.reload();
  await expect(figures(page)).toHaveText(before, { useInnerText: true });
  await expect(field(page, 'Scenario name')).toHaveValue('My field');
  await expect(header(page).getByText('Results out of date')).toBeHidden();
  await goTo(page, 'Methods');
  await choose(page, 'Aircraft');
  await expect(field(page, 'Follow-up threshold')).toHaveValue('10');
  await expect(page.getByText('Used in Flights')).toBeVisible();
  await goTo(page, 'Sites');
  await expectColumn(gridOf(page, 'Sites'), 0, ['S0', 'S1', 'S2']);
});

test('the core path works by keyboard alone', async ({ page }) => {
  const hasFocus = (target) => target.evaluate((element) => element === document.activeElement);
  const reach = async (target, key = 'Tab') => {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 120 && !(await hasFocus(target)); presses++)
      await page.keyboard.press(key);
    await expect(target).toBeFocused();
  };
  const activate = async (target, key) => {
    await reach(target, key);
    await page.keyboard.press('Enter');
  };
  const screen = (name) => page.getByRole('navigation', { name: 'Screens' }).getByRole('link', { name });

  await page.goto('./');
  await activate(button(page, 'Start empty'));
  await expect(page.getByText('No sites yet')).toBeVisible();
  await paste(page, SITES);
  await activate(screen('Methods'), 'Shift+Tab');
  await activate(button(page, 'OGI'));
  await expect(field(page, 'Name')).toBeFocused();
  await activate(button(page, 'Copy'), 'Shift+Tab');
  await expect(field(page, 'Name')).toHaveValue('OGI copy');
  await press(page, 'ControlOrMeta+a');
  await page.keyboard.type('Annual\n');
  await reach(field(page, 'Surveys a year'));
  await page.keyboard.type('1');

  await activate(screen('Programs'), 'Shift+Tab');
  for (const [method, key] of [
    ['OGI', 'Tab'],
    ['Annual', 'Shift+Tab'],
  ]) {
    await activate(button(page, 'Add program'), key);
    const item = page.getByRole('menuitem', { name: method });
    await expect(page.getByRole('menuitem').first()).toBeFocused();
    if (!(await hasFocus(item))) await press(page, 'ArrowDown');
    await expect(item).toBeFocused();
    await press(page, 'Enter');
    await expect(field(page, 'Name')).toHaveValue(`${method} program`);
    await expect(field(page, 'Name')).toBeFocused();
  }
  await press(page, 'ControlOrMeta+Enter');
  await runEnds(page);
  await expect(page.getByRole('main')).toContainText(/Annual program.* is not equivalent/);

  const download = page.waitForEvent('download');
  await activate(button(page, 'Export results'));
  expect((await download).suggestedFilename()).toMatch(/\.zip$/);
});
