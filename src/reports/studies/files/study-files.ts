import type { StudyResult } from '../../../analysis/studies/results.ts';
import type { SetsResult } from '../../../analysis/studies/sets.ts';
import { MODEL_VERSION } from '../../../engine/model.ts';
import { writeStudyFile } from '../../../formats/studies/study-file.ts';
import { textFile } from '../../../formats/text/text-file.ts';
import { describePlace, type Problem } from '../../../scenario/problem.ts';
import type { OutputFile } from '../../../scenario/project.ts';
import { chartSvg } from '../../charts/drawing/chart-svg.ts';
import { summaryFiles } from '../../outputs/summary-files.ts';
import { answersOf, type AnswerName } from '../answers.ts';
import { heatMap } from '../charts/heat-map.ts';
import { heatSvg } from '../charts/heat-svg.ts';
import { setsCharts } from '../charts/sets-charts.ts';
import { studyChart } from '../charts/study-chart.ts';
import { pointProblems, searchFindings } from '../findings.ts';
import { setsCsvs } from './sets-csv.ts';
import { studyCsv } from './study-csv.ts';

export type AnyResult = StudyResult | SetsResult;

export const isSetsResult = (result: AnyResult): result is SetsResult => result.study.kind === 'sets';

export const modelVersionOf = (result: AnyResult): number =>
  isSetsResult(result) ? (result.runs[0]?.info.modelVersion ?? MODEL_VERSION) : result.modelVersion;

/** Every warning that belongs with a result. */
export const notesOf = (result: AnyResult): Problem[] =>
  isSetsResult(result) ? result.notes : [...pointProblems(result), ...result.notes];

/** A search's conclusion, or that the results are partial. */
export function conclusionsOf(result: AnyResult): string[] {
  if (!result.complete) return ['The study was stopped before its end, so these results are partial.'];
  return !isSetsResult(result) && result.study.kind === 'search' ? searchFindings(result) : [];
}

function setsFiles(result: SetsResult): OutputFile[] {
  return [
    ...Object.entries(setsCsvs(result)).map(([name, csv]) => textFile(name, csv)),
    ...Object.entries(setsCharts(result)).map(([name, chart]) => textFile(`${name}.svg`, chartSvg(chart))),
    ...result.runs.flatMap((run, set) =>
      summaryFiles(run).map((file) => ({ ...file, path: `set_${set}/${file.path}` })),
    ),
  ];
}

function pointFiles(result: StudyResult, answer = answersOf(result)[0]): OutputFile[] {
  const { study } = result;
  const svg = study.kind === 'grid' ? heatSvg(heatMap(result, answer)) : chartSvg(studyChart(result, answer));
  return [
    textFile('study.csv', studyCsv(result)),
    textFile('study.svg', svg),
    textFile('study.yaml', writeStudyFile(study)),
  ];
}

/** A study's output folder. `answer` is the figure that its chart shows. */
export function studyFiles(result: AnyResult, answer?: AnswerName): OutputFile[] {
  const notes = notesOf(result).map((note) =>
    [note.severity, describePlace(note), `${note.message} ${note.remedy}`.trim()].filter(Boolean).join(': '),
  );
  const lines = [...conclusionsOf(result), ...notes];
  return [
    ...(isSetsResult(result) ? setsFiles(result) : pointFiles(result, answer)),
    ...(lines.length > 0 ? [textFile('study_notes.txt', `${lines.join('\n')}\n`)] : []),
  ];
}
