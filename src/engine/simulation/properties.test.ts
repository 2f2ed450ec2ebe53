import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../common/percentiles.ts';
import { dailyCounts } from '../books/daily-counts.ts';
import { mitigationByEmission } from '../books/mitigation.ts';
import { randomParts } from '../testing/random-scenarios.ts';
import { modelOf, MONITOR } from '../testing/scenarios.ts';
import { Simulation } from './simulate.ts';
import { simulateBatch } from './simulate-batch.ts';

const holds = (property) => () => fc.assert(fc.property(randomParts, property), { seed: 11, numRuns: 100 });

function expectSame(...amounts) {
  for (const amount of amounts)
    expect(Math.abs(amount - amounts[0])).toBeLessThanOrEqual(1e-9 * Math.abs(amounts[0]) + 1e-6);
}

function eachProgram(parts, check) {
  const model = modelOf(parts);
  const simulation = new Simulation(model, 0);
  for (const program of model.programs.keys()) check(simulation.run(program), simulation, program);
}

function summariesOf(parts, first = 0, count = 1) {
  const model = modelOf(parts);
  const { programs } = simulateBatch(model, first, count).simulations.at(-1);
  return Object.fromEntries(model.info.programs.map(({ name }, i) => [name, programs[i]]));
}

test('the random scenarios reach repairs, flags and estimates', () => {
  const summaries = fc.sample(randomParts, { seed: 11, numRuns: 100 }).map((parts) => summariesOf(parts).A);
  const count = (has) => summaries.filter(has).length;
  expect(count(({ mitigatedKg }) => mitigatedKg > 0)).toBeGreaterThan(50);
  expect(count(({ estimatedKg }) => estimatedKg > 0)).toBeGreaterThan(50);
  expect(count(({ methods }) => methods.some(({ flags }) => flags > 0))).toBeGreaterThan(50);
});

describe('balances', () => {
  test(
    'days, emissions and years all sum to the total',
    holds((parts) =>
      eachProgram(parts, (outcome, { baseline }) => {
        const { summary, tally, state } = outcome;
        const { emittedKg, mitigatedKg } = summary;
        expectSame(
          emittedKg,
          sum(tally.emittedKg),
          sum(tally.amountKg),
          sum(summary.yearlyEmittedKg),
          sum(summary.kindKg),
          summary.mitigableKg + summary.nonMitigableKg,
        );
        const saved = mitigationByEmission(outcome, baseline);
        expectSame(
          mitigatedKg,
          sum(saved),
          sum(summary.yearlyMitigatedKg),
          baseline.summary.emittedKg - emittedKg,
        );
        // Only a repair changes anything, and it can lose only where it lets a source leak again.
        expect(saved.filter((kg, e) => kg !== 0 && !state.active.isTagged[e])).toHaveLength(0);
        const sure = saved.filter((_, e) => !state.emissions.seat[e]);
        expect(Math.min(0, ...sure, ...summary.yearlyEstimatedKg)).toBe(0);
        expectSame(summary.estimatedKg, sum(summary.yearlyEstimatedKg));
      }),
    ),
  );

  test(
    "each day's emissions are those of the leaks that emit on it",
    holds((parts) =>
      eachProgram(parts, ({ state: { model, emissions, active }, tally }) => {
        const kg = new Float64Array(model.period.dayCount);
        for (let e = 0; e < emissions.count; e++) {
          const [on, off] = [model.sources.emittingDays, model.sources.restingDays].map(
            (days) => days[emissions.source[e]],
          );
          const startsAt = emissions.start[e] + (emissions.lead[e] ?? 0);
          const endsAt = emissions.naturalEnd[e] - (emissions.trail[e] ?? 0);
          for (let day = Math.max(0, emissions.start[e]); day < Math.min(kg.length, active.end[e]); day++)
            if (off === 0 || (day - emissions.start[e]) % (on + off) < on)
              kg[day] += emissions.rate[e] * 86.4 * (Math.min(day + 1, endsAt) - Math.max(day, startsAt));
        }
        expect(Math.max(...kg.map((value, day) => Math.abs(value - tally.emittedKg[day])))).toBeLessThan(
          1e-6,
        );
      }),
    ),
  );

  test(
    'active today is active yesterday, plus new, less repaired and expired',
    holds((parts) =>
      eachProgram(parts, ({ state, tally: { activeLeaks } }) => {
        const { started, repaired, naturallyRepaired, expired } = dailyCounts(state);
        const expected = activeLeaks.map(
          (_, day) =>
            (activeLeaks[day - 1] ?? 0) +
            started[day] -
            repaired[day] -
            naturallyRepaired[day] -
            expired[day],
        );
        expect(activeLeaks.join()).toBe(expected.join());
      }),
    ),
  );

  test(
    'cost is that of the methods and the repairs, and no crew works overtime',
    holds((parts) =>
      eachProgram(parts, ({ summary, state: { model, program, logs } }) => {
        expectSame(summary.cost, summary.repairCost + sum(summary.methods.map(({ cost }) => cost)));
        logs.forEach(({ surveyMinutes, travelMinutes }, i) => {
          const most = Math.max(...surveyMinutes.map((minutes, day) => minutes + travelMinutes[day]));
          expect(most).toBeLessThanOrEqual(model.methods[program.methods[i]].crews * 480 + 1e-6);
        });
      }),
    ),
  );
});

describe('randomness', () => {
  test(
    'a simulation is the same alone, in a batch, and with its journal',
    holds((parts) => {
      expect(summariesOf(parts, 0, 3)).toEqual(summariesOf(parts, 2, 1));
      eachProgram(parts, ({ summary }, simulation, program) =>
        expect(simulation.runWithJournal(program, true).summary).toEqual(summary),
      );
    }),
  );

  test(
    'neither the order of programs and methods, nor another program, changes a result',
    holds((parts) => {
      const { A, B } = parts.programs;
      const all = summariesOf(parts);
      const methods = Object.fromEntries(Object.entries(parts.methods).reverse());
      expect(summariesOf({ ...parts, methods, programs: { B, A } })).toEqual(all);
      expect(summariesOf({ ...parts, programs: { B } })).toEqual({ P_none: all.P_none, B: all.B });
    }),
  );

  test(
    "a monitor's results are the same whether its readings are worked out ahead, behind or daily",
    holds((parts) => {
      // Neither of these ever detects or is called out, but each changes when the readings can be worked out.
      const idle = { ...parts.methods.truck, 'cost.upfront': 0 };
      const blind = {
        ...MONITOR,
        'sensor.minimum_detection_limit': [1e30],
        'follow_up.preferred_method': 'ground',
      };
      const methods = {
        ...parts.methods,
        fixed: { ...parts.methods.fixed, 'follow_up.preferred_method': 'ground' },
        idle,
        blind,
      };
      const withMethods = (...others) => ({
        ...parts.programs.A,
        method_labels: ['fixed', 'ground', ...others],
      });
      const { ahead, behind, daily } = summariesOf({
        ...parts,
        methods,
        programs: { ahead: withMethods(), behind: withMethods('idle'), daily: withMethods('blind') },
      });
      for (const other of [behind, daily])
        expect([other.methods.slice(0, 2), other.dailyKg]).toEqual([ahead.methods, ahead.dailyKg]);
      expectSame(ahead.estimatedKg, behind.estimatedKg);
    }),
  );

  test(
    'a method has the same luck in two programs',
    holds((parts) => {
      // Without a follow-up the aircraft changes no site's history.
      const air = { ...parts.methods.air, 'follow_up.preferred_method': null, 'coverage.group': null };
      const { A, B } = summariesOf({
        ...parts,
        methods: { ...parts.methods, air },
        programs: { A: ['ogi'], B: ['air', 'ogi'] },
      });
      expect([B.methods[1], B.emittedKg]).toEqual([A.methods[0], A.emittedKg]);
    }),
  );

  test(
    'another seed or simulation gives other emissions',
    holds((parts) => {
      const kg = [
        summariesOf(parts),
        summariesOf(parts, 1),
        summariesOf({ ...parts, seed: parts.seed + (parts.seed > 2 ** 32 ? -(2 ** 32) : 1) }),
      ];
      const emitted = kg.map(({ P_none }) => P_none.emittedKg).filter(Boolean);
      expect(new Set(emitted).size).toBe(emitted.length);
    }),
  );
});
