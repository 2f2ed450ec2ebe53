import { describe, expect, it } from 'vitest';
import { OGI, scenarioOf } from '../../engine/testing/scenarios.ts';
import { emptyScenario, methodName, programName } from '../scenario.ts';
import { addMethod, copyMethod, deleteMethod, duplicateMethod, methodsOf, renameMethod } from './methods.ts';
import { addProgram, copyProgram, deleteProgram, renameProgram, rolesOf } from './programs.ts';
import { setValue } from './set-value.ts';

const frozen = (value) => {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
};

const scenario = frozen({
  ...emptyScenario(),
  settings: {
    values: { reference_program: 'P_ogi' },
    origins: { reference_program: { file: 's.yaml', line: 3 } },
  },
  programs: [
    { values: { program_name: 'P_none' } },
    { values: { program_name: 'P_ogi', method_labels: 'OGI' } },
    { values: { program_name: 'P_air', method_labels: ['air', 'OGI_FU', 'OGI'] } },
  ],
  methods: [
    { values: { method_name: 'OGI' } },
    { values: { method_name: 'OGI_FU' } },
    { values: { method_name: 'air', 'follow_up.preferred_method': 'OGI_FU' } },
  ],
  tables: {
    sites: {
      file: 'sites.csv',
      columns: ['site_ID', 'ogi_survey_time', 'OGI_FU_survey_time', 'OGI_deploy_month'],
      rows: [['a', '60', '90', '5;6'], ['b']],
    },
    sources: { file: 'sources.csv', columns: ['source', 'air_spatial'], rows: [['vent', '0.5']] },
    emissions: { file: 'emissions.csv', columns: ['OGI_spatial'], rows: [] },
  },
});

describe('setValue', () => {
  it('changes one value, forgets its line, and shares the rest', () => {
    const edited = setValue(scenario, { level: 'settings' }, 'reference_program', 'P_air');
    expect(edited.settings).toEqual({ values: { reference_program: 'P_air' }, origins: {} });
    expect(edited.tables).toBe(scenario.tables);
  });

  it('unsets with undefined, and gives the same scenario when nothing changes', () => {
    const air = { level: 'methods', index: 2 };
    expect(setValue(scenario, air, 'follow_up.preferred_method', undefined).methods[2].values).toEqual({
      method_name: 'air',
    });
    expect(setValue(scenario, air, 'method_name', 'air')).toBe(scenario);
    expect(setValue(scenario, { level: 'methods', index: 9 }, 'crew_count', 1)).toBe(scenario);
  });
});

describe('methods', () => {
  it('carries a rename through programs and columns, but not to a longer name or a rate source', () => {
    const { programs, tables } = renameMethod(scenario, 0, 'Camera');
    expect(programs.map(methodsOf)).toEqual([[], ['Camera'], ['air', 'OGI_FU', 'Camera']]);
    expect(tables.sites.columns).toEqual([
      'site_ID',
      'Camera_survey_time',
      'OGI_FU_survey_time',
      'Camera_deploy_months',
    ]);
    expect(tables.sites.rows).toBe(scenario.tables.sites.rows);
    expect(tables.sources).toBe(scenario.tables.sources);
    expect(tables.emissions).toBe(scenario.tables.emissions);
  });

  it('carries a rename to the methods that prefer it', () => {
    expect(renameMethod(scenario, 1, 'Crew').methods[2].values['follow_up.preferred_method']).toBe('Crew');
  });

  it('leaves references alone when the name was shared', () => {
    const twice = { ...scenario, methods: [...scenario.methods, { values: { method_name: 'OGI' } }] };
    const renamed = renameMethod(twice, 3, 'Other');
    expect(renamed.methods.map(methodName)).toEqual(['OGI', 'OGI_FU', 'air', 'Other']);
    expect(renamed.programs).toBe(scenario.programs);
  });

  it('copies a method with its columns', () => {
    const { methods, tables } = copyMethod(scenario, 2);
    expect(methods[3].values).toEqual({ method_name: 'air copy', 'follow_up.preferred_method': 'OGI_FU' });
    expect(tables.sources).toMatchObject({
      columns: ['source', 'air_spatial', 'air copy_spatial'],
      rows: [['vent', '0.5', '0.5']],
    });
  });

  it('deletes a method with all that names it', () => {
    const { methods, programs, tables } = deleteMethod(scenario, 1);
    expect(methods.map(({ values }) => values)).toEqual([{ method_name: 'OGI' }, { method_name: 'air' }]);
    expect(methodsOf(programs[2])).toEqual(['air', 'OGI']);
    expect(tables.sites.rows).toEqual([
      ['a', '60', '5;6'],
      ['b', '', ''],
    ]);
  });

  it('adds under a name that no header could confuse with another', () => {
    expect(methodName(addMethod(scenario, { method_name: 'ogi fu' }).methods[3])).toBe('ogi fu 2');
  });
});

describe('programs', () => {
  it('keeps the baseline and the reference through a rename, also a baseline that was only the default', () => {
    const renamed = renameProgram(renameProgram(scenario, 0, 'Nothing'), 1, 'Required');
    expect(renamed.settings.values).toEqual({ baseline_program: 'Nothing', reference_program: 'Required' });
    expect(rolesOf(renamed)).toEqual({ baseline: 0, reference: 1 });
  });

  it('unsets the reference when it is deleted', () => {
    expect(deleteProgram(scenario, 1).settings.values).toEqual({});
    expect(deleteProgram(scenario, 2).settings).toBe(scenario.settings);
  });

  it('adds and copies under free names', () => {
    const { programs } = addProgram(copyProgram(copyProgram(scenario, 1), 1), { program_name: 'P_air' });
    expect(programs.slice(3).map(programName)).toEqual(['P_ogi copy', 'P_ogi copy 2', 'P_air 2']);
    expect(methodsOf(programs[3])).toEqual(['OGI']);
  });
});

it('a duplicate shares its blind spots with the original, and with no other method', () => {
  const methods = { ogi: OGI, other: { ...OGI, 'coverage.group': 'OGI' } };
  const twice = duplicateMethod(duplicateMethod(scenarioOf({ methods }), 0), 1);
  expect(twice.methods.map(({ values }) => values['coverage.group'])).toEqual([
    'ogi 2',
    'OGI',
    'ogi 2',
    'OGI',
  ]);
});
