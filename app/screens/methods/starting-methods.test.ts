import { expect, it } from 'vitest';
import { compileModel } from '../../../src/engine/compile/compile-model.ts';
import { addMethod } from '../../../src/scenario/edits/methods.ts';
import { addProgram } from '../../../src/scenario/edits/programs.ts';
import { starterProject } from '../../intake/starter.ts';
import { isIllustrative, STARTING_METHODS } from './starting-methods.ts';

it('runs each starting method in an empty scenario, given a site, with no problem', () => {
  let { scenario } = starterProject();
  scenario.tables.sites.rows.push(['A', '32', '-103', 'pad']);
  for (const { values } of STARTING_METHODS) {
    scenario = addMethod(scenario, values);
    if (values.is_follow_up) continue;
    const followUp = values.measurement_scale === 'component' ? [] : ['Follow-up OGI'];
    scenario = addProgram(scenario, {
      program_name: values.method_name,
      method_labels: [values.method_name, ...followUp],
    });
  }
  const { model, problems } = compileModel(scenario, { seed: 1 });
  expect(problems).toEqual([]);
  expect(model.programs).toHaveLength(7);
});

it('marks a method as illustrative until its sensor or costs are changed', () => {
  const { values } = STARTING_METHODS[2];
  expect(isIllustrative({ values: { ...values, method_name: 'Mine', surveys_per_year: 2 } })).toBe(true);
  expect(isIllustrative({ values: { ...values, 'cost.per_site': 95 } })).toBe(false);
});
