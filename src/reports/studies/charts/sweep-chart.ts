import type { ProgramResult, StudyResult } from '../../../analysis/studies/results.ts';
import type { LineSeries, PlotChart } from '../../charts/chart.ts';
import { programStyle } from '../../charts/palette.ts';
import { answerOf, ANSWERS, type AnswerName } from '../answers.ts';
import { basis, NOT_RUN, passRule, withIntervals } from './common.ts';

/** Values that climb by ratios would crowd at the left of a linear axis. */
function climbsByRatios(values: number[]): boolean {
  const [first, last] = [values[0], values[values.length - 1]];
  const middle = (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
  return first > 0 && last / first > 15 && middle < (first + last) / 4;
}

export function sweepChart(result: StudyResult, answer: AnswerName): PlotChart {
  const { study, points, baseline } = result;
  const { values } = study.axes[0];
  const { title, unit, present = NaN } = result.variables[0];
  const line = (programs: (ProgramResult | undefined)[], suffix = ''): LineSeries[] => {
    const program = programs.find(Boolean);
    if (!program || (answer === 'difference' && !program.judgement)) return [];
    const estimates = programs.map((each) => answerOf(each, answer));
    const style = suffix ? { colour: 'muted' } : programStyle(program.index, baseline);
    return [
      {
        mark: 'line',
        markers: true,
        name: program.name + suffix,
        ...style,
        x: values,
        ...withIntervals(estimates),
      },
    ];
  };
  const studied = points.find(({ programs }) => programs.length > 0)?.programs ?? [];
  const references = study.program === undefined ? [] : points.map(({ reference }) => reference);
  const isShown = present >= values[0] && present <= values[values.length - 1];
  return {
    kind: 'plot',
    title: `${ANSWERS[answer].title} as one parameter changes`,
    caption: `Means with 95% intervals. ${basis(result)}`,
    whenEmpty: NOT_RUN,
    x: { title, unit, scale: climbsByRatios(values) ? 'log' : 'linear' },
    y: ANSWERS[answer],
    rules: [
      ...(isShown ? [{ axis: 'x', value: present, label: 'Present value' } as const] : []),
      ...passRule(result, answer, 'y'),
    ],
    series: [
      ...studied.flatMap((_, i) => line(points.map(({ programs }) => programs.at(i)))),
      ...line(references, study.program === result.referenceName ? ', unchanged' : ''),
    ],
  };
}
