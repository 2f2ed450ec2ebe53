import { expect, test } from 'vitest';
import {
  field,
  LEAK_RATE,
  ofMethod,
  OGI_SURVEYS,
  PLANE_LIMIT,
  PLANE_SURVEYS,
} from '../../analysis/studies/testing/field.ts';
import { sitesOf } from '../../engine/testing/scenarios.ts';
import { RELATIVE } from '../../scenario/study.ts';
import { ordinary, ordinaryRun, study } from './testing/run.ts';

const axis = (variable, ...values) => ({ variable, values });
const unjudged = (program) => ({ ...program, judgement: undefined });

test('each point of a sweep equals an ordinary run with that value, for every program', async () => {
  const sweeps = [
    [axis(LEAK_RATE, 0.003, 0.02), (value) => ({ world: { [LEAK_RATE.key]: value } })],
    [axis(OGI_SURVEYS, 1, 5), (value) => ({ methods: { ogi: { surveys_per_year: value } } })],
    [
      axis({ level: 'settings', key: 'equivalence_margin' }, 0, 90),
      (value) => ({ settings: { equivalence_margin: value } }),
    ],
    [
      axis({ level: 'programs', owner: 'Air', key: 'economics.carbon_price' }, 10, 50),
      (value) => ({
        programs: { Air: { method_labels: ['plane', 'follow'], 'economics.carbon_price': value } },
      }),
    ],
  ];
  for (const [varied, parts] of sweeps) {
    const { result } = await study(field(), { kind: 'sweep', simulations: 12, axes: [varied] });
    expect(result.points.map(({ programs }) => programs)).toEqual(
      varied.values.map((value) => ordinary(field(parts(value)), 12).slice(1)),
    );
  }
});

test('each cell of a grid equals an ordinary run with those values', async () => {
  const axes = [axis(PLANE_SURVEYS, 1, 3, 6), axis(PLANE_LIMIT, 0.9, 1.8, 9, 18)];
  const { result, status } = await study(field(), { kind: 'grid', program: 'Air', simulations: 11, axes });
  expect([status, result.complete, result.points.length]).toEqual(['done', true, 12]);
  for (const { values, programs, reference } of result.points) {
    const plane = { surveys_per_year: values[0], 'sensor.minimum_detection_limit': [values[1] / 3.6] };
    const expected = ordinary(field({ methods: { plane } }), 11);
    expect([reference, ...programs]).toEqual(expected.slice(1, 3));
  }
});

test('a tornado changes each input alone', async () => {
  const axes = [axis(PLANE_SURVEYS, 2, 8), axis({ ...LEAK_RATE, unit: RELATIVE }, 50, 200)];
  const { result } = await study(field(), { kind: 'tornado', program: 'Air', simulations: 4, axes });
  const runs = [
    {},
    ...[2, 8].map((count) => ({ methods: { plane: { surveys_per_year: count } } })),
    ...[0.00325, 0.013].map((rate) => ({ world: { [LEAK_RATE.key]: rate } })),
  ];
  expect(result.points.map(({ programs }) => programs[0])).toEqual(
    runs.map((parts) => ordinary(field(parts), 4)[2]),
  );
});

test('a method shared with the reference changes for the studied program only, with its luck and columns', async () => {
  const tables = { sites: sitesOf(12, { ogi_spatial: (i) => (i % 2 ? 0.5 : '') }) };
  const { result } = await study(field({ tables }), {
    kind: 'sweep',
    program: 'Both',
    simulations: 6,
    axes: [axis(OGI_SURVEYS, 1, 2)],
  });
  const asItIs = ordinary(field({ tables }), 6);
  const annual = ordinary(field({ tables, methods: { ogi: { surveys_per_year: 1 } } }), 6);
  expect(result.points.map(({ reference }) => reference)).toEqual([asItIs[1], asItIs[1]]);
  expect(unjudged(result.points[0].programs[0])).toEqual(unjudged(annual[3]));
  expect(result.points[1].programs[0]).toEqual(asItIs[3]);
});

test('a method shared with the baseline leaves the baseline as it is', async () => {
  const settings = { baseline_program: 'Ground' };
  const { result } = await study(field({ settings }), {
    kind: 'sweep',
    program: 'Both',
    simulations: 1,
    axes: [axis(OGI_SURVEYS, 1, 6)],
  });
  const emitted = (parts, program) =>
    ordinaryRun(field(parts), 1).simulations[0].programs[program].emittedKg / 1000;
  const expected = emitted({}, 1) - emitted({ methods: { ogi: { surveys_per_year: 6 } } }, 3);
  expect(result.points[1].programs[0].mitigationTonnesPerYear.mean).toBeCloseTo(expected, 9);
});

test('a percentage that makes unlike sites alike still equals an ordinary run', async () => {
  const sites = (cells) => ({ tables: { sites: sitesOf(12, { plane_spatial: (i) => cells[i % 3] }) } });
  const axes = [axis(ofMethod('plane', 'coverage.spatial', { unit: RELATIVE }), 50, 100)];
  const { result } = await study(field(sites(['0.5', '0.50', '1'])), {
    kind: 'sweep',
    program: 'Air',
    simulations: 3,
    axes,
  });
  expect(result.points[0].programs[0]).toEqual(ordinary(field(sites([0.25, 0.25, 0.5])), 3)[2]);
});

test('a point whose values are invalid says why, and the others run', async () => {
  for (const varied of [
    axis(ofMethod('plane', 'follow_up.proportion'), 0.5, 1.5),
    axis(LEAK_RATE, 0.01, 1.5),
  ]) {
    const { result, status } = await study(field(), { kind: 'sweep', simulations: 5, axes: [varied] });
    expect(status).toBe('done');
    expect(result.points).toMatchObject([
      { simulations: 5, problems: [] },
      { simulations: 0, programs: [], problems: [{ severity: 'error', message: '1.5 is above the limit.' }] },
    ]);
  }
});

test('a study with an error is refused, and one that is stopped keeps its finished points', async () => {
  const sweep = {
    kind: 'sweep',
    simulations: 3,
    axes: [axis(LEAK_RATE, ...[1, 2, 3, 4, 5, 6, 7, 8].map((n) => n / 1000))],
  };
  expect((await study(field(), { ...sweep, program: 'Sea' })).status).toBe('refused');
  const controller = new AbortController();
  const onProgress = ({ result }) => result.points[1].simulations > 0 && controller.abort();
  const { result, status } = await study(field(), sweep, { signal: controller.signal, onProgress });
  expect([status, result.complete]).toEqual(['cancelled', false]);
  expect(result.points.map(({ simulations }) => simulations)).toEqual([3, 3, 0, 0, 0, 0, 0, 0]);
});
