import { expect, test } from 'vitest';
import { scenarioOf, sitesOf } from '../../engine/testing/scenarios.ts';
import { escapeMarkup } from '../../formats/text/markup.ts';
import { renameMethod } from '../../scenario/edits/methods.ts';
import { renameProgram } from '../../scenario/edits/programs.ts';
import { setValue } from '../../scenario/edits/set-value.ts';
import { addRule } from '../../scenario/rules/add-rule.ts';
import { ALBERTA } from '../../scenario/rules/templates/alberta.ts';
import { US_OOOOB } from '../../scenario/rules/templates/us-oooob.ts';
import { rulesOf } from './rules-section.ts';

const alberta = (type = 'pad') =>
  addRule(scenarioOf({ tables: { sites: sitesOf(3, { site_type: type }) } }), {
    rule: ALBERTA,
    classes: new Map([[type, 'other']]),
  });
const rowWith = (scenario, text) =>
  rulesOf(scenario)
    .section.source.split('<tr>')
    .find((row) => row.includes(text));

test('a scenario with no rule has no such section', () => {
  expect(rulesOf(scenarioOf())).toEqual({});
});

test('a value has its mark and paragraph until it is changed', () => {
  const scenario = alberta();
  expect(rowWith(scenario, 'Repair in 30 days.')).toMatch(/>Not verified<.*<td>s\. 8\.10\.4<\/td>/);
  // The text, the class, the frequency and the deadline.
  expect(rulesOf(scenario).lead.source).toMatch(/caution.*not verified, 4; second-hand, 1; our assumption/s);

  const edited = setValue(scenario, { level: 'methods', index: 0 }, 'repair_delay', 90);
  expect(rowWith(edited, 'Repair in 30 days.')).toMatch(/>Changed<.*Repair delay: 90 days\./);
  expect(rulesOf(edited).section.source).not.toContain('8.10.4');
  expect(rulesOf(edited).lead.source).toContain('has been changed since');
});

test('the assumed sensitivity of AVO stands before the verdicts, where the reference has AVO', () => {
  const leadFor = (name) =>
    rulesOf(addRule(scenarioOf(), { rule: US_OOOOB, classes: new Map([['pad', name]]) })).lead.source;
  expect(leadFor('small_site')).toContain('Our assumption: AVO finds a leak of 2 kg/h half the time');
  expect(leadFor('north_slope')).not.toContain('AVO');
});

test('a template that is not known gets no credit', () => {
  const { lead, section } = rulesOf(
    setValue(alberta(), { level: 'programs', index: 1 }, 'rule.template', '<mars>'),
  );
  expect(lead).toBeUndefined();
  expect(section.source).toMatch(/&lt;mars&gt;.* is not a template of this version/);
  expect(section.source).not.toContain('Directive 060');
});

test('names stay text', () => {
  const [type, method, program] = ['<u>pad', '<img src=x>', '<script>p()</script>'];
  const { lead, section } = rulesOf(renameProgram(renameMethod(alberta(type), 0, method), 1, program));
  for (const name of [type, method, program]) {
    expect(lead.source + section.source).not.toContain(name);
    expect(section.source).toContain(escapeMarkup(name));
  }
});
