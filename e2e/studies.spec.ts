import { writeFileSync } from 'node:fs';
import { ldarStudio, rowsOf, textsIn } from '../src/node/cli/testing/command.ts';
import { button, chooseFiles, field, goTo, isSaved, openExample, run } from './testing/app.ts';
import { expectAccessible } from './testing/axe.ts';
import { exported, hasEnded, main, runStudy, startStudy } from './testing/studies.ts';
import { expect, test } from './testing/test.ts';

const column = (rows, header) => rows.map((row) => Number(row[header]));

test('a sweep is built, run, saved with the scenario, and gives the same on the command line', async ({
  page,
}, info) => {
  await startStudy(page, 'Sweep');
  await field(page, 'Parameter').selectOption('Aircraft semiannual.surveys_per_year');
  await field(page, 'Parameter: values').fill('1, 4, 12');
  await runStudy(page);
  await expectAccessible(page, 'Sweep');
  const rows = rowsOf(await exported(page, 'Results as CSV'));
  const mitigation = column(
    rows.filter((row) => row['Program Name'] === 'Semiannual aerial'),
    'Mitigation (%)',
  );
  expect(mitigation).toHaveLength(3);
  expect(mitigation[0] < mitigation[1] && mitigation[1] < mitigation[2]).toBe(true);

  writeFileSync(info.outputPath('sweep.yaml'), await exported(page, 'Study file'));
  const out = info.outputPath('out');
  expect(
    ldarStudio('run', '-P', 'public/examples/permian-aerial', '-S', info.outputPath('sweep.yaml'), '-X', out)
      .status,
  ).toBe(0);
  expect(column(rowsOf(textsIn(out)['study.csv']), 'Mitigation (%)')).toEqual(
    column(rows, 'Mitigation (%)').map((value) => expect.closeTo(value, 7)),
  );

  await isSaved(page);
  await page.reload();
  await hasEnded(page);
  expect(rowsOf(await exported(page, 'Results as CSV'))).toEqual(rows);
});

test('a tornado runs in one click', async ({ page }) => {
  await startStudy(page, 'Tornado');
  await hasEnded(page);
  await expect(main(page).locator('.chart-drawing')).toContainText('Surveys a year');
  await expectAccessible(page, 'Tornado');
  expect(rowsOf(await exported(page, 'Results as CSV')).length).toBeGreaterThan(20);
});

test('a grid streams in, can be stopped, and draws where equivalence ends', async ({ page }) => {
  await startStudy(page, 'Grid');
  await field(page, 'Simulations at each point').fill('2000');
  await button(page, 'Run study').click();
  await expect(main(page).locator('.chart-drawing')).toContainText(/\d%[^]*\d%[^]*\d%[^]*\d%[^]*\d%/);
  await button(page, 'Stop study').click();
  await expect(page.getByText('these results are partial')).toBeVisible();

  await button(page, 'Change set-up').click();
  await field(page, 'Simulations at each point').fill('400');
  await field(page, 'Across: values').fill('1, 4, 12, 24');
  await field(page, 'Up: values').fill('0.1, 1, 30');
  await runStudy(page);
  await expect(page.getByText('these results are partial')).toBeHidden();
  await expectAccessible(page, 'Grid');
  const verdicts = rowsOf(await exported(page, 'Results as CSV'))
    .filter((row) => row.Role === 'studied')
    .map((row) => row.Verdict);
  expect(verdicts).toHaveLength(12);
  expect(verdicts).toEqual(expect.arrayContaining(['equivalent', 'not equivalent']));
});

test('a search names the cheapest equivalent program, which one click adds and a run confirms', async ({
  page,
}) => {
  await startStudy(page, 'Program search');
  await runStudy(page);
  await expect(page.getByRole('heading', { name: /^The cheapest equivalent candidate costs/ })).toBeVisible();
  await expectAccessible(page, 'Search');
  await button(page, 'Add to the scenario').click();
  await button(page, 'Open the added program').click();
  const name = await field(page, 'Name').inputValue();
  await goTo(page, 'Settings');
  await field(page, 'Simulations').fill('2000');
  await run(page);
  await expect(page.getByRole('list', { name: 'Findings' })).toContainText(
    `${name} is equivalent to Quarterly OGI`,
  );
});

test("LDAR-Sim's sensitivity file is dropped and run", async ({ page }) => {
  await openExample(page);
  const buffer = [
    'Sensitivity Parameter Level: virtual_world',
    'Sensitivity Sets Provided: 2',
    'Sensitivity Sets:',
    '  emissions: {repairable_emissions: {duration: [100, 400]}}',
  ].join('\n');
  await chooseFiles(page, [{ name: 'sens_info.yml', buffer }], 'Add files…');
  await page.keyboard.press('Escape');
  await goTo(page, 'Sensitivity');
  await runStudy(page);
  await expect(main(page).locator('.chart-card')).toHaveCount(2);
  await expectAccessible(page, 'Sensitivity file');
});
