import { TAIL, type Estimate, type Interval } from '../../src/analysis/intervals/interval.ts';
import { looksUpTo, PLANNED_LOOKS } from '../../src/analysis/intervals/looks.ts';
import { judge } from '../../src/analysis/verdicts/judge.ts';
import { measure, outcomesBy, type Outcomes } from '../../src/analysis/verdicts/measures.ts';
import { meanOf } from '../../src/common/percentiles.ts';
import { candidateIntervals, randomIndex } from './methods.ts';
import type { Population } from './populations.ts';

const SIZES = [10, 50, 400];
const RUNS = 2000;
const CAP = 3200;

/** Counts misses by row, column and case, and prints each cell's mean and worst case. */
class Misses {
  private readonly rows = new Map<string, Map<number, Map<string, { above: number; below: number }>>>();

  add(row: string, size: number, name: string, truth: number, interval?: Interval): void {
    const cells = this.rows.get(row) ?? new Map();
    const cases = cells.get(size) ?? new Map();
    const tally = cases.get(name) ?? { above: 0, below: 0 };
    this.rows.set(row, cells.set(size, cases.set(name, tally)));
    if (interval && interval.low > truth) tally.above++;
    if (interval && interval.high < truth) tally.below++;
  }

  print(title: string): void {
    const percent = (count: number) => ((100 * count) / RUNS).toFixed(1);
    const side = (counts: number[]) => `${percent(meanOf(counts))} (${percent(Math.max(...counts))})`;
    console.log(
      `\n${title}: % of intervals wholly above / wholly below the long-run value; worst case in brackets`,
    );
    const rows = [...this.rows].map(([row, cells]) => {
      const columns = [...cells].map(([size, cases]) => {
        const tallies = [...cases.values()];
        return [`n = ${size}`, `${side(tallies.map((t) => t.above))} / ${side(tallies.map((t) => t.below))}`];
      });
      return [row, Object.fromEntries(columns)];
    });
    console.table(Object.fromEntries(rows));
  }
}

const indexes = (size: number, among: number) => Int32Array.from({ length: size }, () => randomIndex(among));

function take(values: Float64Array, rows: Int32Array): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = values[rows[i]];
  return taken;
}

/** The candidate methods on the paired differences, on which verdicts rest. */
export function compareMethods(populations: Population[]): void {
  const misses = new Misses();
  for (const { name, programs } of populations) {
    const [reference, ...others] = programs.map(({ mitigatedKg }) => mitigatedKg);
    others.forEach((program, index) => {
      const differences = program.map((kg, i) => kg - reference[i]);
      const truth = meanOf(differences);
      for (const size of SIZES) {
        for (let run = 0; run < RUNS; run++) {
          const intervals = candidateIntervals(take(differences, indexes(size, differences.length)));
          for (const [method, interval] of Object.entries(intervals))
            misses.add(method, size, name + index, truth, interval);
        }
      }
    });
  }
  misses.print('Paired difference, by method');
}

/** Every interval that the product shows. */
export function checkFigures(populations: Population[]): void {
  const misses = new Misses();
  for (const { name, info, programs } of populations) {
    const figures = (program: Outcomes, reference: Float64Array): Record<string, Estimate> => ({
      ...measure(program, info.programs[1], info.periodYears),
      differencePercent: judge(program.mitigatedKg, reference, 0).differencePercent,
    });
    const reference = programs[0].mitigatedKg;
    programs.slice(1).forEach((program, index) => {
      const truths = figures(program, reference);
      for (const size of SIZES) {
        for (let run = 0; run < RUNS; run++) {
          const rows = indexes(size, reference.length);
          const found = figures(
            outcomesBy((key) => take(program[key], rows)),
            take(reference, rows),
          );
          for (const [figure, { interval }] of Object.entries(found))
            misses.add(figure, size, name + index, truths[figure].mean, interval);
        }
      }
    });
  }
  misses.print('Each figure, by the method in use');
}

/** How often a program that stands exactly at the margin is given a verdict at some look. Each should be 2.5% or less. */
export function checkStopping(populations: Population[]): void {
  const rules = { 'Planned looks, widened': TAIL / PLANNED_LOOKS, 'The same looks, not widened': TAIL };
  const misses = new Misses();
  for (const { name, info, programs } of populations) {
    const [reference, ...others] = programs.map(({ mitigatedKg }) => mitigatedKg);
    others.forEach((program, index) => {
      const margin = -judge(program, reference, 0).differencePercent.mean;
      for (let run = 0; run < RUNS; run++) {
        const rows = indexes(CAP, reference.length);
        const [own, required] = [take(program, rows), take(reference, rows)];
        for (const [rule, tail] of Object.entries(rules)) {
          let interval: Interval | undefined;
          for (const count of looksUpTo(CAP, info.periodYears)) {
            const judgement = judge(own.subarray(0, count), required.subarray(0, count), margin, tail);
            interval = judgement.differencePercent.interval;
            if (judgement.verdict !== 'undecided') break;
          }
          misses.add(rule, CAP, name + index, -margin, interval);
        }
      }
    });
  }
  misses.print('Run until settled, at the boundary (above: called equivalent; below: called not equivalent)');
}
