import { winnerOf, type StudyResult } from '../../../analysis/studies/results.ts';
import { counted } from '../../../common/wording.ts';
import type { PlotChart, PointSeries, SeriesBase } from '../../charts/chart.ts';
import { programStyle } from '../../charts/palette.ts';
import { ANSWERS } from '../answers.ts';
import { candidatesOf, describePoint, frontierOf, type Candidate } from '../findings.ts';
import { NOT_RUN } from './common.ts';

export function searchChart(result: StudyResult): PlotChart {
  const { study, points, baseline, referenceName } = result;
  const candidates = candidatesOf(result);
  const frontier = frontierOf(result);
  const { colour } = programStyle(candidates.at(0)?.program.index ?? 0, baseline);
  const dots = (look: SeriesBase & { radius?: number }, chosen: Candidate[]): PointSeries => ({
    mark: 'points',
    radius: 4,
    ...look,
    x: chosen.map(({ cost }) => cost),
    y: chosen.map(({ mitigation }) => mitigation),
    labels: chosen.map(({ point }) => describePoint(result, points[point].values)),
  });
  const judged = (verdict: Candidate['verdict']) => candidates.filter((each) => each.verdict === verdict);
  const most = Math.max(...points.map(({ simulations }) => simulations));
  const reference = points.find(({ simulations }) => simulations === most)?.reference;
  const series: PlotChart['series'] = [
    {
      mark: 'line',
      name: 'Efficient frontier',
      colour: 'muted',
      x: frontier.map(({ cost }) => cost),
      y: frontier.map(({ mitigation }) => mitigation),
    },
    dots({ name: 'Not equivalent', colour: 'muted', style: 'pale', radius: 3 }, judged('not equivalent')),
    dots({ name: 'Undecided', colour, style: 'outline' }, judged('undecided')),
    dots({ name: 'Equivalent', colour }, judged('equivalent')),
    dots(
      { name: 'Cheapest equivalent', colour: 'ink', style: 'outline', radius: 8 },
      candidates.filter(({ point }) => point === winnerOf(result)?.point),
    ),
    {
      mark: 'points',
      name: `Reference: ${referenceName}`,
      colour: 'ink',
      radius: 5,
      x: reference ? [reference.costPerYear.mean] : [],
      y: reference ? [reference.mitigationPercent.mean] : [],
    },
  ];
  return {
    kind: 'plot',
    title: `Cost against mitigation for ${counted(points.length, 'candidate')}`,
    caption: `Each candidate has ${counted(study.simulations, 'simulation')} on the same random draws (seed ${study.seed}), and contenders have more. On the frontier, no other candidate cuts more for less.`,
    whenEmpty: NOT_RUN,
    x: ANSWERS.costPerYear,
    y: ANSWERS.mitigationPercent,
    series: series.filter(({ y }) => y.length > 0),
  };
}
