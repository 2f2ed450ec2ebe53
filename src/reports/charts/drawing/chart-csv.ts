import { isoDate } from '../../../common/dates.ts';
import { csvLine, type Cell } from '../../../formats/text/csv-cell.ts';
import { axisTitle, rangeName, type Axis, type Chart, type PlotChart, type RowChart } from '../chart.ts';

function valueCell(axis: Axis, value: number | undefined): Cell {
  return axis.scale === 'date' && value !== undefined ? isoDate(value) : value;
}

function plotRows(chart: PlotChart): Cell[][] {
  const [x, range] = [axisTitle(chart.x), rangeName(chart)];
  const header = ['Series', 'Item', x, `${x} up to`, axisTitle(chart.y), `${range} from`, `${range} to`];
  const rows = chart.series.flatMap((series) =>
    Array.from(series.y, (y, i) => [
      series.name,
      series.mark === 'points' ? series.labels?.[i] : undefined,
      valueCell(chart.x, series.x[i]),
      series.mark === 'bins' ? valueCell(chart.x, series.x[i + 1]) : undefined,
      y,
      series.low?.[i],
      series.high?.[i],
    ]),
  );
  return [header, ...rows];
}

function itemRows(chart: RowChart): Cell[][] {
  const range = rangeName(chart);
  const values = [
    'From',
    axisTitle(chart.x),
    `${range} from`,
    `${range} to`,
    'Lower quartile',
    'Upper quartile',
  ];
  const rows = chart.series.flatMap(({ name, items }) =>
    items.map(({ row, label, from, value, low, high, quartiles }) => [
      chart.rows[row].group,
      chart.rows[row].label,
      name,
      label,
      ...[from, value, low, high, quartiles?.[0], quartiles?.[1]].map((cell) => valueCell(chart.x, cell)),
    ]),
  );
  return [['Group', chart.rowTitle, 'Series', 'Item', ...values], ...rows];
}

/** A row for each value of the chart, unthinned and with every digit. Columns that no row fills are left out. */
export function chartCsv(chart: Chart): string {
  const [header, ...rows] = chart.kind === 'plot' ? plotRows(chart) : itemRows(chart);
  const isUsed = header.map(
    (_, column) => rows.length === 0 || rows.some((row) => row[column] !== undefined),
  );
  return [header, ...rows].map((row) => csvLine(row.filter((_, column) => isUsed[column]))).join('');
}
