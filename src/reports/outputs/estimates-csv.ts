import { atLeast } from '../../common/rounding.ts';
import { KG_PER_GRAM_SECOND_DAY } from '../../common/units.ts';
import { NO_METHOD, type EstimateJournal } from '../../engine/estimates/estimate-journal.ts';
import { measuredSites } from '../../engine/estimates/unmeasured-sites.ts';
import type { Model, Program } from '../../engine/model.ts';
import { cell, csvLine, textCell } from '../../formats/text/csv-cell.ts';
import { linesOf } from '../../formats/text/text-file.ts';
import { labelsOf } from './labels.ts';

const RATE = '"Measured" Rate (g/s)';
const VOLUME = '"Estimated" Volume Emitted (Kg Methane)';

export const hasReadings = ({ readings }: EstimateJournal): boolean =>
  readings.columns.method.subarray(0, readings.count).some((method) => method !== NO_METHOD);

/** A unit's rows of the journal, in the order taken. */
function rowsOf({ readings, lastReading }: EstimateJournal, unit: number): number[] {
  const rows = [];
  for (let row = lastReading[unit]; row >= 0; row = readings.columns.previous[row]) rows.push(row);
  return rows.reverse();
}

/** Each site in the table's order, with its first cell and its last two. */
function* sitesOf(model: Model, program: Program): Generator<{ site: number; id: string; tail: string }> {
  const { ids, type, typeNames } = model.sites;
  const measured = measuredSites(model, program);
  for (const site of labelsOf(model).sitesInOrder) {
    const tail = `${textCell(typeNames[type[site]])},${cell(measured[site] === 1)}\n`;
    yield { site, id: textCell(ids[site]), tail };
  }
}

function siteReadingLines(model: Model, program: Program, journal: EstimateJournal): Generator<string> {
  const labels = labelsOf(model);
  const { method, rate, from, to } = journal.readings.columns;
  const methods = program.methods.map((i) => `${model.methods[i].scale},${textCell(model.methods[i].name)}`);
  const header = csvLine([
    'Site ID',
    'Survey Level',
    'Method',
    'Start Date',
    'End Date',
    RATE,
    VOLUME,
    'Site Type',
    'Site Measured',
  ]);
  return linesOf(header, sitesOf(model, program), ({ site, id, tail }) => {
    let lines = '';
    for (const row of rowsOf(journal, site)) {
      const by = method[row] === NO_METHOD ? ',' : methods[method[row]];
      const kg = rate[row] * (to[row] - from[row]) * KG_PER_GRAM_SECOND_DAY;
      lines += `${id},${by},${labels.date(from[row])},${labels.date(to[row])},${rate[row]},${kg},${tail}`;
    }
    return lines;
  });
}

/** Each of a site's components: its number within the site, and its Equipment and Component cells. */
function* componentsOf(model: Model, site: number): Generator<[number, string]> {
  const { firstOfLayout, firstComponent, componentCount } = model.sources;
  const layout = model.sites.layout[site];
  for (let source = firstOfLayout[layout], next = 0; source < firstOfLayout[layout + 1]; source++) {
    for (; next < firstComponent[source] + componentCount[source]; next++) {
      yield [next, labelsOf(model).component(source, next - firstComponent[source])];
    }
  }
}

function* componentReadingLines(model: Model, program: Program, journal: EstimateJournal): Generator<string> {
  const labels = labelsOf(model);
  const { method, day, rate, from, to } = journal.readings.columns;
  yield csvLine([
    'Site ID',
    'Equipment',
    'Component',
    RATE,
    'Survey Completion Date',
    'Survey Start Date',
    'Use Previous Condition',
    'Use Next Condition',
    'Start Date',
    'End Date',
    VOLUME,
    'Site Type',
    'Site Measured',
  ]);
  for (const { site, id, tail } of sitesOf(model, program)) {
    for (const [component, names] of componentsOf(model, site)) {
      const rows = rowsOf(journal, model.sites.firstComponent[site] + component);
      for (const [i, row] of rows.entries()) {
        // As in LDAR-Sim, only the opening and closing zeros have a survey start date.
        const surveyed = `${labels.date(day[row])},${method[row] === NO_METHOD ? labels.date(day[row]) : ''}`;
        const usesPrevious = cell(i > 0 && atLeast(rate[rows[i - 1]], rate[row]));
        const usesNext = cell(i + 1 < rows.length && !atLeast(rate[row], rate[rows[i + 1]]));
        const held = `${labels.date(from[row])},${labels.date(to[row])}`;
        const kg = rate[row] * (to[row] - from[row]) * KG_PER_GRAM_SECOND_DAY;
        yield `${id},${names},${rate[row]},${surveyed},${usesPrevious},${usesNext},${held},${kg},${tail}`;
      }
    }
  }
}

/** A row for each reading, with the days on which it holds. */
export const readingLines = (model: Model, program: Program, journal: EstimateJournal): Generator<string> =>
  (program.estimatesByComponent ? componentReadingLines : siteReadingLines)(model, program, journal);

/** A row for each repair that lowered a reading while it held. */
export function* removalLines(model: Model, { removals }: EstimateJournal): Generator<string> {
  const labels = labelsOf(model);
  const { site, rate, from, to } = removals.columns;
  const { ids, row: tableRow } = model.sites;
  const rows = Int32Array.from({ length: removals.count }, (_, row) => row);
  yield csvLine(['Site ID', RATE, 'Start Date', 'End Date', VOLUME]);
  for (const row of rows.sort(
    (a, b) => tableRow[site[a]] - tableRow[site[b]] || from[a] - from[b] || a - b,
  )) {
    const kg = rate[row] * (to[row] - from[row]) * KG_PER_GRAM_SECOND_DAY;
    yield `${textCell(ids[site[row]])},${rate[row]},${labels.date(from[row])},${labels.date(to[row])},${kg}\n`;
  }
}
