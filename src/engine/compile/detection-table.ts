import { KG_PER_HOUR_PER_GRAM_SECOND } from '../../common/units.ts';
import { type ProblemList, placeInTable } from '../../scenario/problem.ts';
import type { Table } from '../../scenario/table.ts';
import { columnIndex, numberIn, requireColumn } from '../../scenario/tables/value-tables.ts';
import type { DetectionTable } from '../model.ts';

const [RATE, PROBABILITY, DAYS, WIND] = ['rate_kg_h', 'probability', 'mean_days_to_detect', 'wind_m_s'];

export function readDetectionTable(table: Table, problems: ProblemList): DetectionTable | undefined {
  const place = (row?: number, column?: number) => placeInTable(table, { file: table.file }, row, column);
  const rateColumn = requireColumn(table, RATE, place(), problems);
  const isFilled = (name: string) => table.rows.some((cells) => cells[columnIndex(table, name)]?.trim());
  const holdsDays = columnIndex(table, PROBABILITY) < 0 ? columnIndex(table, DAYS) >= 0 : isFilled(DAYS);
  const chanceColumn = requireColumn(table, holdsDays ? DAYS : PROBABILITY, place(), problems);
  if (holdsDays && isFilled(PROBABILITY)) {
    problems.error(
      place(undefined, chanceColumn),
      `The table has both ${PROBABILITY} and ${DAYS}.`,
      'Keep one of them.',
    );
    return undefined;
  }
  if (rateColumn < 0 || chanceColumn < 0) return undefined;
  const windColumn = columnIndex(table, WIND);
  const hasWind = isFilled(WIND);
  table.columns.forEach((header, column) => {
    if (
      [RATE, PROBABILITY, DAYS, WIND].some((name) => columnIndex(table, name) === column) ||
      header.trim() === ''
    )
      return;
    const remedy = `The columns that are read are ${RATE}, ${PROBABILITY} or ${DAYS}, and ${WIND}.`;
    problems.warn(place(undefined, column), `The column "${header}" has no effect.`, remedy);
  });

  const byWind = new Map<number, Map<number, number>>();
  let isValid = true;
  table.rows.forEach((cells, row) => {
    if (cells.every((cell) => cell.trim() === '')) return;
    const read = (column: number, max?: number) => {
      const value = numberIn(cells[column], { min: 0, max }, () => place(row, column), problems);
      if (value === undefined) problems.error(place(row, column), 'The cell is empty.', 'Fill it in.');
      return value ?? NaN;
    };
    const [rate, chance, wind] = [
      read(rateColumn),
      read(chanceColumn, holdsDays ? undefined : 1),
      hasWind ? read(windColumn) : 0,
    ];
    const chances = byWind.get(wind) ?? new Map<number, number>();
    if (chances.has(rate) && !Number.isNaN(rate)) {
      const message = `The rate ${rate} is a duplicate${hasWind ? ' at this wind speed' : ''}.`;
      problems.error(place(row, rateColumn), message, 'Keep one of the rows.');
    }
    if (chances.has(rate) || Number.isNaN(rate + chance + wind)) isValid = false;
    byWind.set(wind, chances.set(rate, chance));
  });
  if (byWind.size === 0)
    problems.error(place(), 'The detection table has no rows.', 'Add a row for each rate.');
  if (byWind.size === 0 || !isValid) return undefined;

  const ascending = <T>(map: Map<number, T>) => [...map].sort(([a], [b]) => a - b);
  return {
    holdsDays,
    winds: ascending(byWind).map(([wind]) => wind),
    curves: ascending(byWind).map(([, chances]) => ({
      rates: ascending(chances).map(([rate]) => rate / KG_PER_HOUR_PER_GRAM_SECOND),
      values: ascending(chances).map(([, chance]) => chance),
    })),
  };
}
