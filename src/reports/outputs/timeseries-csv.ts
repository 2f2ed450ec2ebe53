import { dailyCounts } from '../../engine/books/daily-counts.ts';
import { addInto, type NaturalTally } from '../../engine/books/tally.ts';
import type { ProgramOutcome } from '../../engine/simulation/simulate.ts';
import { csvLine } from '../../formats/text/csv-cell.ts';
import { linesOf } from '../../formats/text/text-file.ts';
import { labelsOf } from './labels.ts';

/** A column with no values does not apply to its method. */
type Column = [header: string, values: Float64Array | undefined];

function columnsOf({ state, tally }: ProgramOutcome, natural: NaturalTally): Column[] {
  const { model, program, logs } = state;
  const counts = dailyCounts(state);
  const tagged = new Float64Array(model.period.dayCount);
  for (const log of logs) addInto(tagged, log.tags);
  return [
    ['Daily Emissions (Kg Methane)', tally.emittedKg],
    ['Daily Mitigable Emissions (Kg Methane)', tally.mitigableKg],
    ['Daily Non-Mitigable Emissions (Kg Methane)', natural.dailyNonMitigableKg],
    ['Daily Cost ($)', tally.cost],
    ['Active Leaks', tally.activeLeaks],
    ['New Leaks', counts.started],
    ['Leaks Repaired', counts.repaired],
    ['Leaks Naturally Repaired', counts.naturallyRepaired],
    ['Leaks Tagged', tagged],
    ['Daily Repair Cost ($)', tally.repairCost],
    ['Daily Natural Repair Cost ($)', counts.naturalRepairCost],
    ...logs.flatMap((log, index): Column[] => {
      const { name, scale } = model.methods[program.methods[index]];
      return [
        [`${name} Deployment Cost ($)`, log.cost],
        [`${name} Sites flagged for Follow-Up`, scale === 'component' ? undefined : log.flags],
        [`${name} Leaks tagged for repair`, scale === 'component' ? log.tags : undefined],
        [`${name} Sites Visited`, log.visits],
        [`${name} Travel Time (Minutes)`, log.travelMinutes],
        [`${name} Survey Time (Minutes)`, log.surveyMinutes],
      ];
    }),
    ['Leaks Expired', counts.expired],
  ];
}

/** A row for each day of one program in one simulation. */
export function timeseriesLines(outcome: ProgramOutcome, natural: NaturalTally): Generator<string> {
  const { model } = outcome.state;
  const labels = labelsOf(model);
  const columns = columnsOf(outcome, natural);
  const series = columns.map(([, values]) => values);
  const cells = ['', ...series.map(() => '')];
  return linesOf(
    csvLine(['Date', ...columns.map(([header]) => header)]),
    model.period.yearOf.keys(),
    (day) => {
      cells[0] = labels.date(day);
      // Most values are those of the day before, and turning a number into text is the slow part.
      for (let i = 0; i < series.length; i++) {
        const values = series[i];
        if (values && (day === 0 || values[day] !== values[day - 1])) cells[i + 1] = String(values[day]);
      }
      return `${cells.join(',')}\n`;
    },
  );
}
