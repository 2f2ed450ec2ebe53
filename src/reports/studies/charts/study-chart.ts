import type { StudyResult } from '../../../analysis/studies/results.ts';
import type { Chart } from '../../charts/chart.ts';
import type { AnswerName } from '../answers.ts';
import { searchChart } from './search-chart.ts';
import { sweepChart } from './sweep-chart.ts';
import { tornadoChart } from './tornado-chart.ts';

/** The chart of any study but a grid, which has a heat map. */
export function studyChart(result: StudyResult, answer: AnswerName): Chart {
  if (result.study.kind === 'search') return searchChart(result);
  return (result.study.kind === 'tornado' ? tornadoChart : sweepChart)(result, answer);
}
