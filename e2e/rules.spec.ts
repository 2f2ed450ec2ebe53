import {
  button,
  choose,
  chooseFiles,
  downloadZip,
  expectProblems,
  field,
  goTo,
  header,
  isSaved,
  openExample,
  run,
  showScenarios,
  startEmpty,
} from './testing/app.ts';
import { expectAccessible } from './testing/axe.ts';
import { expect, test } from './testing/test.ts';

const findings = (page) => page.getByRole('list', { name: 'Findings' });
const programs = (page) => page.getByRole('main').getByRole('navigation').getByRole('link');
const row = (scope, table, text) =>
  scope.getByRole('table', { name: table, exact: true }).getByRole('row').filter({ hasText: text });

async function chooseRule(page, label, classes) {
  await goTo(page, 'Programs');
  await button(page, 'Add from a rule…').click();
  const dialog = page.getByRole('dialog');
  await field(dialog, 'Rule').selectOption({ label });
  for (const [type, name] of Object.entries(classes))
    await field(dialog, `Class of ${type}`).selectOption(name);
  return dialog;
}

test('the EPA comparison runs from the first screen, with no caution', async ({ page }) => {
  await openExample(page, 'EPA’s alternatives');
  await expect(findings(page).getByRole('listitem')).toHaveCount(8);
  await expect(findings(page)).toContainText(/OOOOb 5 kg\/h is .*equivalent to OOOOb required program/);
  await expect(page.getByRole('main')).toContainText('a discount rate of 7% a year, a carbon price of $50');
  await expect(page.getByRole('main')).not.toContainText(/caution/i);
});

test('a rule is added with its alternatives in one step, and undone in one', async ({ page }) => {
  await openExample(page);
  const dialog = await chooseRule(page, 'United States: subpart OOOOb', {
    'Well pad': 'several_wellheads',
    'Tank battery': 'major_equipment',
  });
  await expect(button(dialog, 'Add the program')).toBeDisabled();
  await field(dialog, 'Class of Compressor station').selectOption('not_covered');
  await dialog.getByLabel('Also add each alternative').check();
  await expect(row(dialog, 'Values', 'AVO finds a leak')).toContainText('Our assumption');
  await expect(row(dialog, 'Values', '6 AVO inspections')).toContainText(
    /Read in the rule.*§60\.5397b\(g\)\(1\)\(iv\)/,
  );
  await expect(row(dialog, 'Values', '12 AVO inspections')).toHaveCount(0);
  await expectAccessible(page, 'A rule’s dialog');
  await button(dialog, 'Add 8 programs').click();
  await expect(programs(page)).toHaveCount(5 + 8);
  await page.getByText('Every value with its source').click();
  await expect(row(page, 'Not modelled', 'super-emitter')).toBeVisible();
  await expectAccessible(page, 'A rule’s program');
  await expectProblems(page, 'No problems');
  await run(page);
  await expect(findings(page)).toContainText('equivalent to OOOOb required program');

  await goTo(page, 'Programs');
  await button(header(page), 'Undo').click();
  await expect(programs(page)).toHaveCount(5);
  await expectProblems(page, 'No problems');
});

test('marks follow an edit, and last through a reload and an export', async ({ page }) => {
  await openExample(page);
  const dialog = await chooseRule(page, 'Alberta: Directive 060, not verified', {
    'Well pad': 'other',
    'Tank battery': 'other',
    'Compressor station': 'other',
  });
  await button(dialog, 'Add the program').click();
  await expect(row(page, 'To check', '1 survey a year')).toContainText(/Not verified.*Table 4/);
  await goTo(page, 'Methods');
  await choose(page, 'Alberta survey');
  await field(page, 'Surveys a year').fill('2');
  await field(page, 'Surveys a year').blur();
  const expectMarks = async () => {
    await goTo(page, 'Programs');
    await choose(page, 'Alberta required program');
    await expect(row(page, 'To check', '1 survey a year')).toContainText(/^ChangedSurveys a year: 2\./);
    await expect(row(page, 'To check', 'Repair in 30 days')).toContainText(/Not verified.*8\.10\.4/);
  };
  await expectMarks();
  await isSaved(page);
  await page.reload();
  await expectMarks();

  const exported = await downloadZip(page, 'Export scenario');
  await button(page, 'Done').click();
  await showScenarios(page);
  await chooseFiles(page, [exported]);
  await button(page.getByRole('dialog'), 'Review the inputs').click();
  await expectMarks();

  await button(page, 'Detach from the rule').click();
  await expect(page.getByText('From Alberta Directive 060')).toHaveCount(0);
});

test('with no sites, the dialog says what is needed', async ({ page }) => {
  await startEmpty(page);
  const dialog = await chooseRule(page, 'Canada: in force', {});
  await expect(dialog).toContainText('Add sites with a site type first.');
  await expect(button(dialog, 'Add the program')).toBeDisabled();
});
