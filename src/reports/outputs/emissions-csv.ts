import { KG_PER_GRAM_SECOND_DAY } from '../../common/units.ts';
import { mitigationByEmission } from '../../engine/books/mitigation.ts';
import { daysEmitting } from '../../engine/books/release.ts';
import type { JournalledOutcome, ProgramOutcome } from '../../engine/simulation/simulate.ts';
import { csvLine, textCell } from '../../formats/text/csv-cell.ts';
import { linesOf } from '../../formats/text/text-file.ts';
import { labelsOf } from './labels.ts';

const HEADER = [
  'Emissions ID',
  'Site ID',
  'Equipment',
  'Component',
  'Status',
  'Days Active',
  'Days Emitting',
  'Estimated Days Active',
  'Date Began',
  'Date Repaired or Expired',
  'Theoretical End Date',
  'Mitigated Emissions (Kg Methane)',
  '"True" Volume Emitted (Kg Methane)',
  '"Estimated" Volume Emitted (Kg Methane)',
  '"True" Rate (g/s)',
  '"Measured" Rate (g/s)',
  'Initially Detected By',
  'Initially Detected Date',
  'Tagged',
  'Tagged By',
  'Recorded',
  'Recorded By',
  'Repairable',
];

/** The last five cells: Tagged, Tagged By, Recorded, Recorded By and Repairable. */
function marks(isRepairable: boolean, markedBy: string | undefined, hasEnded: boolean): string {
  if (!isRepairable) {
    return `N/A,N/A,${markedBy === undefined ? 'False' : 'True'},${hasEnded ? 'expired' : (markedBy ?? '')},False`;
  }
  const taggedBy = markedBy ?? (hasEnded ? 'natural' : undefined);
  return `${taggedBy === undefined ? 'False,' : `True,${taggedBy}`},N/A,N/A,True`;
}

/** A row for each emission of one program in one simulation. */
export function emissionLines(outcome: JournalledOutcome, baseline: ProgramOutcome): Generator<string> {
  const { state, tally, journal } = outcome;
  const { model, program, emissions, active } = state;
  const { sources, sites, period } = model;
  const labels = labelsOf(model);
  const mitigation = mitigationByEmission(outcome, baseline);
  const methodNames = program.methods.map((index) => textCell(model.methods[index].name));
  const lineOf = (siteId: string, e: number) => {
    const source = emissions.source[e];
    const end = active.end[e];
    const isRepairable = sources.repairable[source] === 1;
    const hasEnded = end < period.dayCount;
    const isMarked = journal.markings[e] > 0;
    const isDetected = journal.detectedBy[e] >= 0;
    const estimatedDays = journal.lastMarkedOn[e] - journal.surveyBefore[e];
    const measuredRate = journal.measuredTotal[e] / journal.markings[e];
    const cells = [
      String(e).padStart(10, '0'),
      siteId,
      labels.component(source, emissions.component[e] - sources.firstComponent[source]),
      !hasEnded ? 'active' : isRepairable ? 'repaired' : 'expired',
      Math.min(end, period.dayCount) - Math.max(0, emissions.start[e]),
      daysEmitting(model, emissions, e, end),
      estimatedDays,
      labels.date(emissions.start[e]),
      hasEnded ? labels.date(end) : '',
      labels.date(emissions.naturalEnd[e]),
      mitigation[e],
      tally.amountKg[e],
      isMarked ? measuredRate * estimatedDays * KG_PER_GRAM_SECOND_DAY : '',
      emissions.rate[e],
      isMarked ? measuredRate : '',
      isDetected ? methodNames[journal.detectedBy[e]] : '',
      isDetected ? labels.date(journal.detectedOn[e]) : '',
      marks(isRepairable, isMarked ? methodNames[journal.markedBy[e]] : undefined, hasEnded),
    ];
    return `${cells.join(',')}\n`;
  };
  return linesOf(csvLine(HEADER), labels.sitesInOrder, (site) => {
    const siteId = textCell(sites.ids[site]);
    let lines = '';
    for (let e = emissions.firstOfSite[site]; e < emissions.firstOfSite[site + 1]; e++)
      if (active.occurs(e)) lines += lineOf(siteId, e);
    return lines;
  });
}
