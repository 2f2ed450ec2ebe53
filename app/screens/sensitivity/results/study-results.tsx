import { useMemo } from 'react';
import type { StudyResult } from '../../../../src/analysis/studies/results.ts';
import { ANSWERS, answersOf, type AnswerName } from '../../../../src/reports/studies/answers.ts';
import { heatMap } from '../../../../src/reports/studies/charts/heat-map.ts';
import { studyChart } from '../../../../src/reports/studies/charts/study-chart.ts';
import { studyCsv } from '../../../../src/reports/studies/files/study-csv.ts';
import { ChartCard } from '../../../charts/chart-card.tsx';
import { Select } from '../../../controls/select.tsx';
import { changeStudy, type SavedStudy } from '../../../store/saved-studies.ts';
import { HeatMapCard } from './heat-map-card.tsx';
import { PointsTable } from './points-table.tsx';
import { SearchFinding } from './search-finding.tsx';

interface Props {
  saved: SavedStudy;
  result: StudyResult;
  isDated: boolean;
}

function offered(result: StudyResult, wanted: AnswerName | undefined): AnswerName {
  const answers = answersOf(result);
  return answers.find((name) => name === wanted) ?? answers[0];
}

export function StudyResults({ saved, result, isDated }: Props) {
  const wanted = saved.answer;
  const { kind } = result.study;
  const answers = answersOf(result);
  const answer = offered(result, wanted);
  const drawn = useMemo(
    () => (result.study.kind === 'grid' ? heatMap : studyChart)(result, offered(result, wanted)),
    [result, wanted],
  );
  const options = answers.map((name) => ({ value: name, label: ANSWERS[name].title }));
  const controls = kind !== 'search' && (
    <Select
      aria-label="Figure shown"
      value={answer}
      options={options}
      onChange={(answer) => changeStudy(saved.id, { answer })}
    />
  );
  return (
    <>
      {kind === 'search' && result.complete && (
        <SearchFinding saved={saved} result={result} isDated={isDated} />
      )}
      {'cells' in drawn ? (
        <HeatMapCard map={drawn} csv={() => studyCsv(result)} controls={controls} />
      ) : (
        <ChartCard chart={drawn} controls={controls} />
      )}
      <PointsTable result={result} />
    </>
  );
}
