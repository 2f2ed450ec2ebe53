import { pace } from '../../common/pace.ts';
import { counted } from '../../common/wording.ts';
import type { TableKind } from '../../formats/tables/header.ts';
import { writeTable } from '../../formats/tables/write-table.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { TABLE_DESCRIPTIONS, TABLE_NAMES, type Table } from '../../scenario/table.ts';
import { markup, table, type Markup } from './html.ts';

/** A table past either limit would run to many pages. It is summarised by its first rows. */
const MOST_ROWS = 250;
const MOST_CELLS = 5000;
const SAMPLE_ROWS = 12;
/** In characters of small print across the page. */
const PAGE_WIDTH = 120;

async function checksum(source: Table, kind: TableKind): Promise<string> {
  // A page served over plain HTTP from another machine has no digests.
  if (!globalThis.crypto?.subtle) return 'not available on a page served without HTTPS';
  await pace();
  const file = new Blob(writeTable(source, kind));
  const digest = await crypto.subtle.digest('SHA-256', await file.arrayBuffer());
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Columns in runs that fit the page. With `hasKey`, each run starts with the first column. */
function columnRuns(columns: string[], rows: string[][], hasKey: boolean): number[][] {
  const widths = columns.map(
    (header, column) =>
      3 + Math.min(40, Math.max(header.length, ...rows.map((row) => row[column]?.length ?? 0))),
  );
  const runs: number[][] = [[]];
  let used = 0;
  widths.forEach((width, column) => {
    if (used + width > PAGE_WIDTH) {
      runs.push(hasKey ? [0] : []);
      used = hasKey ? widths[0] : 0;
    }
    runs[runs.length - 1].push(column);
    used += width;
  });
  return runs;
}

async function tableSection(title: string, source: Table, kind: TableKind): Promise<Markup> {
  const { file, columns, rows } = source;
  const isWhole = rows.length <= MOST_ROWS && rows.length * columns.length <= MOST_CELLS;
  const shown = isWhole ? rows : rows.slice(0, SAMPLE_ROWS);
  const tables = columnRuns(columns, shown, kind !== 'emissions' && kind !== 'values').map((run) => {
    const cellsOf = (row: string[]) => run.map((column) => row[column]);
    return table('cells', cellsOf(columns), shown.map(cellsOf));
  });
  const summary =
    !isWhole &&
    markup` <b>It is too large to print, so only its first ${shown.length} rows are shown.</b>
The SHA-256 checksum of the whole table, as LDAR Studio exports it with the scenario, is <code>${await checksum(source, kind)}</code>.`;
  return markup`<h3>${title}: ${file}</h3>
<p class="note">${counted(rows.length, 'row')} and ${counted(columns.length, 'column')}.${summary}</p>${tables}`;
}

export async function tablesSection({ tables, valueTables }: Scenario): Promise<Markup> {
  const sections: Markup[] = [];
  for (const name of TABLE_NAMES) {
    const source = tables[name];
    if (source) sections.push(await tableSection(TABLE_DESCRIPTIONS[name].label, source, name));
  }
  for (const source of valueTables) sections.push(await tableSection('Values', source, 'values'));
  return markup`${sections}`;
}
