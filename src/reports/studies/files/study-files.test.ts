import { expect, test } from 'vitest';
import {
  field,
  LEAK_RATE,
  ofMethod,
  PLANE_LIMIT,
  PLANE_SURVEYS,
} from '../../../analysis/studies/testing/field.ts';
import { study } from '../../../workers/studies/testing/run.ts';
import { layOutHeatMap } from '../charts/heat-layout.ts';
import { heatMap } from '../charts/heat-map.ts';
import { studyChart } from '../charts/study-chart.ts';
import { csvRows, textsOf } from '../testing/files.ts';

const axis = (variable, ...values) => ({ variable, values });
const SHARE = ofMethod('plane', 'follow_up.proportion');

test("a sweep's curves and bands are the numbers of its CSV, with a gap at an invalid point", async () => {
  const { result } = await study(field(), { kind: 'sweep', simulations: 12, axes: [axis(SHARE, 0.2, 1, 2)] });
  const files = textsOf(result);
  const rows = csvRows(files['study.csv']);
  const air = rows.filter((row) => row['Program Name'] === 'Air');
  const curve = studyChart(result, 'mitigationTonnesPerYear').series.find(({ name }) => name === 'Air');
  expect(curve.y).toEqual([...air.map((row) => row['Mitigation (t CH4/year)']), NaN]);
  expect(curve.high).toEqual([...air.map((row) => row['Mitigation (t CH4/year) Upper 95%']), NaN]);
  expect(studyChart(result, 'difference').series.map(({ name }) => name)).toEqual(['Air', 'Both']);
  expect(rows.at(-1)).toMatchObject({
    'plane: Share of the pool flagged': 2,
    Simulations: 0,
    Problems: 'error: 2 is above the limit.',
  });
  expect(files['study_notes.txt']).toContain('Not run at plane: Share of the pool flagged 2');
  expect(files['study.svg']).not.toContain('NaN');
});

test('a tornado sorts inputs by their swing, and names those that move nothing', async () => {
  const axes = [
    axis(ofMethod('plane', 'cost.per_site'), 90, 110),
    axis(ofMethod('plane', 'reporting_delay'), 1, 3),
    axis(LEAK_RATE, 0.001, 0.02),
  ];
  const { result } = await study(field(), { kind: 'tornado', program: 'Air', simulations: 5, axes });
  const chart = studyChart(result, 'mitigationTonnesPerYear');
  const tonnes = csvRows(textsOf(result)['study.csv'])
    .filter((row) => row.Role === 'studied')
    .map((row) => row['Mitigation (t CH4/year)']);
  expect(chart.rows.map(({ label }) => label)).toEqual([
    'Leaks: Chance of a new emission',
    'plane: Reporting delay',
  ]);
  expect(chart.series.map(({ items }) => items[0])).toEqual(
    [5, 6].map((point) => ({ row: 0, from: tonnes[0], value: tonnes[point] })),
  );
  expect(chart.caption).toContain('No effect on this figure: plane: Cost per survey.');
});

test("a heat map holds its CSV's numbers, and its boundary runs between equivalent cells and the rest", async () => {
  const program = '<b>Air</b>';
  const axes = [axis(PLANE_SURVEYS, 0, 12), axis(PLANE_LIMIT, 0.01, 0.02, 1e6)];
  const scenario = field({ programs: { [program]: ['plane', 'follow'] } });
  const { result } = await study(scenario, { kind: 'grid', program, simulations: 30, axes });
  const files = textsOf(result);
  const rows = csvRows(files['study.csv']).filter((row) => row.Role === 'studied');
  const map = heatMap(result, 'difference');
  expect(map.cells.map(({ mean, verdict }) => [mean, verdict])).toEqual(
    rows.map((row) => [row['Difference from Reference (%)'], row.Verdict]),
  );
  expect(map.cells.map(({ verdict }) => Number(verdict === 'equivalent'))).toEqual([0, 1, 0, 1, 0, 0]);
  const { shapes, boxes } = layOutHeatMap(map, 600);
  const [lower, upper] = [boxes[1], boxes[3]];
  const side = ({ left, top, bottom }) => `M${left},${top}L${left},${bottom}`;
  expect(shapes.findLast(({ strokeWidth }) => strokeWidth === 2.5).d).toBe(
    `${side(lower)}${side(upper)}M${upper.left},${upper.top}L${upper.right},${upper.top}`,
  );
  expect(files['study.svg']).toContain('&lt;b&gt;Air');
  expect(files['study.svg']).not.toMatch(/<b>|NaN|undefined/);
});

test('with one simulation and no reference, a grid still draws', async () => {
  const axes = [axis(PLANE_SURVEYS, 0, 2), axis(SHARE, 1, 2)];
  const { result } = await study(field({ settings: { reference_program: null } }), {
    kind: 'grid',
    program: 'Air',
    simulations: 1,
    axes,
  });
  const svg = textsOf(result)['study.svg'];
  expect(svg).toMatch(/Share of emissions mitigated: Air.*invalid/s);
  expect(svg).not.toMatch(/Boundary|NaN/);
});
