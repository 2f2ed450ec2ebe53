import type { Estimate } from '../../../analysis/intervals/interval.ts';
import type { StudyResult } from '../../../analysis/studies/results.ts';
import { counted } from '../../../common/wording.ts';
import type { Rule } from '../../charts/chart.ts';
import { roundFigure } from '../../charts/figures.ts';
import type { AnswerName } from '../answers.ts';

/** For two series that are no programs, and so take no program's colour. */
export const PAIR = ['#5f7a94', '#c98a4b'];

export const NOT_RUN = 'No point has a value yet.';

export const basis = ({ study }: StudyResult): string =>
  `${counted(study.simulations, 'simulation')} at each point, all on the same random draws (seed ${study.seed}).`;

export const withIntervals = (estimates: Estimate[]) => ({
  y: estimates.map(({ mean }) => mean),
  low: estimates.map(({ interval }) => interval?.low ?? NaN),
  high: estimates.map(({ interval }) => interval?.high ?? NaN),
});

/** The line that a program's interval must clear to be equivalent, unless the study moves it. */
export function passRule(result: StudyResult, answer: AnswerName, axis: Rule['axis']): Rule[] {
  const { marginPercent, referenceName, study } = result;
  if (answer !== 'difference') return [];
  if (marginPercent === 0 || study.axes.some(({ variable }) => variable.level === 'settings'))
    return [{ axis, value: 0, label: `Same as ${referenceName}` }];
  return [
    {
      axis,
      value: -marginPercent,
      label: `${referenceName} less the ${roundFigure(marginPercent, '%')} margin`,
    },
  ];
}
