import { expect, test } from 'vitest';
import { problemsOf, sitesOf } from '../../engine/testing/scenarios.ts';

const kinds = 'kind,per_year,for_each,emissions_rate_source,repairable,duration\nvents,1,wells,one,FALSE,1';
const problemsWith = (columns) => problemsOf({ tables: { kinds, sites: sitesOf(1, columns) } });

test('two columns of one count are refused, as either could be meant', () => {
  expect(problemsWith({ wells: 2, Wells: 3 })).toEqual([expect.stringMatching(/^error: sites.csv, Wells/)]);
});

test('a count whose point may mark thousands is read as a decimal, with a warning', () => {
  expect(problemsWith({ wells: '1.200' })).toEqual([
    expect.stringMatching(/^warning.*"1.200" counts as 1.2\./),
  ]);
  expect(problemsWith({ wells: '1.2' })).toEqual([]);
});
