import { useState } from 'react';
import { cautionText } from '../../../../src/analysis/cautions/cautions.ts';
import type { Estimate } from '../../../../src/analysis/intervals/interval.ts';
import type { PointResult, ProgramResult, StudyResult } from '../../../../src/analysis/studies/results.ts';
import { counted } from '../../../../src/common/wording.ts';
import { axisTitle } from '../../../../src/reports/charts/chart.ts';
import { figure, roundFigure, signedFigure } from '../../../../src/reports/charts/figures.ts';
import { describePoint, isInvalid } from '../../../../src/reports/studies/findings.ts';
import { Badge } from '../../../controls/states.tsx';

const MOST_ROWS = 300;
const TONES = { equivalent: 'success', 'not equivalent': 'error', undecided: 'warning' } as const;

function Figure({
  estimate,
  unit,
  write = figure,
}: {
  estimate?: Estimate;
  unit: string;
  write?: typeof figure;
}) {
  const { mean = NaN, interval } = estimate ?? {};
  return (
    <td className="numeric study-figure">
      {write(mean, unit)}
      {interval && (
        <span className="muted small">
          {write(interval.low, unit)} to {write(interval.high, unit)}
        </span>
      )}
    </td>
  );
}

function rowsOf({ study, points }: StudyResult): { point: PointResult; program?: ProgramResult }[] {
  const rows = points.flatMap((point) =>
    (isInvalid(point) ? [undefined] : point.programs).map((program) => ({ point, program })),
  );
  const cost = ({ program }: (typeof rows)[number]) => program?.costPerYear.mean ?? Number.MAX_VALUE;
  const fails = ({ program }: (typeof rows)[number]) =>
    Number((program?.judgement?.verdict ?? 'not equivalent') === 'not equivalent');
  return study.kind === 'search' ? rows.sort((a, b) => fails(a) - fails(b) || cost(a) - cost(b)) : rows;
}

function Table({ result }: { result: StudyResult }) {
  const { study, variables, referenceName } = result;
  const rows = rowsOf(result);
  const isJudged = referenceName !== undefined;
  const headers = study.kind === 'tornado' ? ['Change'] : variables.map(axisTitle);
  const namesOf = ({ values }: PointResult) =>
    study.kind === 'tornado'
      ? [describePoint(result, values)]
      : values.map((value) => roundFigure(value ?? NaN));
  return (
    <div className="study-table" tabIndex={0} role="group" aria-label="The numbers">
      <table className="data-table">
        <caption className="muted small">
          Means, with 95% intervals under them.
          {study.kind === 'search' && ' Candidates that may be equivalent come first, from the cheapest.'}
          {rows.length > MOST_ROWS && ` These are the first ${MOST_ROWS} rows; the CSV has them all.`}
        </caption>
        <thead>
          <tr>
            {[...headers, ...(study.program === undefined ? ['Program'] : [])].map((header, i) => (
              <th key={i}>{header}</th>
            ))}
            <th className="numeric">Mitigated</th>
            <th className="numeric">Cost a year</th>
            {isJudged && <th className="numeric">Against the reference</th>}
            {study.kind === 'search' && <th className="numeric">Simulations</th>}
            <th>Verdict</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map(({ point, program }, row) => (
            <tr key={row}>
              {namesOf(point).map((name, i) => (
                <td key={i}>{name}</td>
              ))}
              {study.program === undefined && <td>{program?.name}</td>}
              <Figure estimate={program?.mitigationPercent} unit="%" />
              <Figure estimate={program?.costPerYear} unit="$" />
              {isJudged && (
                <Figure estimate={program?.judgement?.differencePercent} unit="%" write={signedFigure} />
              )}
              {study.kind === 'search' && <td className="numeric">{figure(point.simulations)}</td>}
              <td>
                {program?.judgement ? (
                  <Badge tone={TONES[program.judgement.verdict]}>{program.judgement.verdict}</Badge>
                ) : (
                  <span className="muted">
                    {!program
                      ? 'invalid values'
                      : !isJudged
                        ? 'no reference'
                        : program.name === referenceName
                          ? 'reference'
                          : 'no verdict'}
                  </span>
                )}
                {program && program.cautions.length > 0 && (
                  <div className="muted small" title={program.cautions.map(cautionText).join(' ')}>
                    {counted(program.cautions.length, 'caution')}
                  </div>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** It is drawn only while open, so that it costs nothing as a study streams. */
export function PointsTable({ result }: { result: StudyResult }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="card study-numbers" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>The numbers</summary>
      {isOpen && <Table result={result} />}
    </details>
  );
}
