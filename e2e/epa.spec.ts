import { button, expectProblems, goTo, openExample, run } from './testing/app.ts';
import { expectAccessible } from './testing/axe.ts';
import { expect, test } from './testing/test.ts';

const findings = (page) => page.getByRole('list', { name: 'Findings' });

test('the EPA comparison runs from the first screen', async ({ page }) => {
  await openExample(page, 'EPA’s alternatives');
  await expect(findings(page).getByRole('listitem')).toHaveCount(7);
  await expect(findings(page)).toContainText(/EPA 12 a year at 5 kg\/h is .*equivalent to EPA quarterly OGI/);
  await expect(page.getByRole('main')).toContainText('a discount rate of 7% a year, a carbon price of $50');
});

test('the templates are added in one step, marked as a starting point, and undone in one', async ({
  page,
}) => {
  await openExample(page);
  await goTo(page, 'Programs');
  const programs = page.getByRole('main').getByRole('navigation').getByRole('link');
  await button(page, 'Add from EPA’s rule…').click();
  await page.getByLabel('Required program').selectOption('semiannual');
  await page.getByLabel('Well pad').check();
  await expectAccessible(page, 'EPA templates');
  await button(page, 'Add the programs').click();
  await expect(programs).toHaveCount(5 + 8);
  await programs.last().click();
  await expect(page.getByText('A starting point: check it against the current text')).toBeVisible();
  await expectProblems(page, 'No problems');
  await run(page);
  await expect(findings(page)).toContainText('equivalent to EPA semiannual OGI');

  await goTo(page, 'Programs');
  await button(page.getByRole('banner'), 'Undo').click();
  await expect(programs).toHaveCount(5);
});
