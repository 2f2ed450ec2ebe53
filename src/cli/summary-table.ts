import { comparePrograms } from '../engine/comparison/compare-programs.ts';
import type { Estimate } from '../engine/comparison/interval.ts';
import { verdictSentence } from '../engine/comparison/verdict-sentence.ts';
import type { RunResults } from '../engine/results/summary.ts';
import { counted, grouped } from '../engine/wording.ts';
import { printable, tableLines } from './terminal.ts';

const figure = ({ mean }: Estimate, digits: number) => (Number.isFinite(mean) ? grouped(mean, digits) : '–');

/** The means of a run, and its verdicts. */
export function summaryText(results: RunResults): string {
  const comparison = comparePrograms(results);
  const { programs, simulations, warning } = comparison;
  const { siteCount, seed } = results.info;
  const table = tableLines([
    ['Program', 'Emitted', 'Mitigated', 'Mitigated', 'Cost', 'Cost per tonne'],
    ['', 't CH4/year', 't CH4/year', '%', '$/year', '$/t CO2e'],
    ...programs.map((program) => [
      program.role === 'alternative' ? program.name : `${program.name} (${program.role})`,
      figure(program.emittedTonnesPerYear, 1),
      figure(program.mitigationTonnesPerYear, 1),
      figure(program.mitigationPercent, 1),
      figure(program.costPerYear, 0),
      figure(program.costPerTonneCo2e, 2),
    ]),
  ]);
  const verdicts = programs.flatMap((program) => verdictSentence(program, comparison) ?? []).map(printable);
  const heading = `Means of ${counted(simulations, 'simulation')} of ${counted(siteCount, 'site')}, with seed ${seed}:`;
  const paragraphs = [heading, table.join('\n'), verdicts.join('\n'), warning];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
