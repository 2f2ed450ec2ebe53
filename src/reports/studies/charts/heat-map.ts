import type { Estimate } from '../../../analysis/intervals/interval.ts';
import type { StudyResult } from '../../../analysis/studies/results.ts';
import type { Verdict } from '../../../analysis/verdicts/judge.ts';
import type { Axis } from '../../charts/chart.ts';
import { answerOf, ANSWERS, type AnswerName } from '../answers.ts';
import { describePoint, isInvalid } from '../findings.ts';
import { basis } from './common.ts';

export interface HeatCell extends Estimate {
  /** The cell's two values, in words. */
  label: string;
  verdict?: Verdict;
  isInvalid: boolean;
}

/** A grid of two parameters as plain data. */
export interface HeatMap {
  title: string;
  caption: string;
  x: Axis & { values: number[] };
  y: Axis & { values: number[] };
  value: Axis;
  /** For a value with two sides, where its colour turns. */
  middle?: number;
  /** Row by row from the bottom. */
  cells: HeatCell[];
}

export function heatMap(result: StudyResult, answer: AnswerName): HeatMap {
  const { study, variables, points, referenceName, marginPercent } = result;
  const [x, y] = study.axes.map(({ values }, i) => ({
    title: variables[i].title,
    unit: variables[i].unit,
    values,
  }));
  const margin = marginPercent > 0 ? ` with a margin of ${marginPercent}%` : '';
  const standard =
    referenceName === undefined
      ? ''
      : ` Verdicts are against ${referenceName}${margin}, each from its own 95% interval.`;
  return {
    title: `${ANSWERS[answer].title}: ${study.program}`,
    caption: basis(result) + standard,
    x,
    y,
    value: ANSWERS[answer],
    middle: answer === 'difference' ? -marginPercent : undefined,
    cells: points.map((point) => ({
      ...answerOf(point.programs[0], answer),
      label: describePoint(result, point.values),
      verdict: point.programs[0]?.judgement?.verdict,
      isInvalid: isInvalid(point),
    })),
  };
}
