import {
  button,
  chooseFiles,
  expectProblems,
  goTo,
  header,
  openExample,
  problemsButton,
  showScenarios,
  startEmpty,
} from './testing/app.ts';
import { expectAccessible } from './testing/axe.ts';
import { expect, test } from './testing/test.ts';

async function checkEveryScreen(page, withTabs) {
  const screens = await page.getByRole('navigation', { name: 'Screens' }).getByRole('link').allTextContents();
  expect(screens).toContain('Results');
  for (const screen of screens) {
    await goTo(page, screen);
    await expectAccessible(page, screen);
    const tabs = withTabs ? await page.getByRole('tablist').first().getByRole('tab').all() : [];
    for (const tab of tabs.slice(1)) {
      await tab.click();
      await expect(tab).toHaveAttribute('aria-selected', 'true');
      await expectAccessible(page, `${screen}, ${await tab.textContent()}`);
    }
  }
}

test('no screen of an example has a serious violation', async ({ page }) => {
  await openExample(page, 'Continuous monitoring');
  await checkEveryScreen(page, true);
  await showScenarios(page);
  await expect(page.getByRole('list', { name: 'Saved scenarios' })).toBeVisible();
  await expectAccessible(page, 'Scenarios');
});

test('no empty screen, problem list or dialog has a serious violation', async ({ page }) => {
  await startEmpty(page);
  await expectProblems(page, '1 error');
  await checkEveryScreen(page, false);

  await problemsButton(page).click();
  await expectAccessible(page, 'Problems');
  await page.keyboard.press('Escape');
  await chooseFiles(
    page,
    [{ name: 'M.yaml', buffer: 'parameter_level: methods\nmethod_name: M\ncrew_count: -1\n' }],
    'Add files…',
  );
  await expectAccessible(page, 'What was read');
  await button(page, 'Review the inputs').click();
  await goTo(page, 'Methods');
  for (const name of ['More: Schedule', 'More: Sensor', 'Explain: Sensor']) await button(page, name).click();
  await expectAccessible(page, 'A form with problems');
  await button(page, 'Add method').click();
  await expectAccessible(page, 'Starting methods');
});

test('results fit a phone', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await openExample(page);
  await expect(page.getByRole('main').locator('.recharts-surface').first()).toBeVisible();
  await expect(button(header(page), 'Run')).toBeInViewport({ ratio: 1 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
});
