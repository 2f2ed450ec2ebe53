import { describe, expect, test } from 'vitest';
import { sum } from '../../common/percentiles.ts';
import { simulateBatch } from '../../engine/simulation/simulate-batch.ts';
import { FOLLOW_UP, modelOf, OGI, PLANE, sitesOf } from '../../engine/testing/scenarios.ts';
import { explainProgram } from './explain.ts';
import { addInsights, repairAge, topSites } from './insights.ts';
import { siteTimeline } from './site-timeline.ts';

describe('one leak of 1 g/s that starts on the first day, and is surveyed that day', () => {
  const parts = {
    world: {
      end_date: '2023-04-10',
      'emissions.Pre-Simulation Emissions': false,
      'emissions.repairable_emissions.emissions_production_rate': 1,
      'emissions.repairable_emissions.emissions_rate_source': 'one',
      'emissions.repairable_emissions.multiple_emissions_per_source': false,
      'emissions.leaks_again_after_repair': false,
      'repairs.delay.values': [10],
    },
    tables: {
      sites: sitesOf(1, { equipment: 'tank' }),
      equipment: 'equipment,valve\ntank,1',
      sources: 'component,source,repairable\nvalve,packing,true',
    },
    methods: {
      plane: { ...PLANE, surveys_per_year: 1, reporting_delay: 3 },
      crew: { ...FOLLOW_UP, reporting_delay: 2 },
      blind: { ...FOLLOW_UP, 'sensor.minimum_detection_limit': [5] },
    },
    programs: { P_found: ['plane', 'crew'], P_screened: ['plane', 'blind'] },
  };
  const model = modelOf(parts);
  // 3.6 kg/h lies in the fifth class, from 3 to 10.
  const SIZE = 4;

  test('is flagged and tagged on day 3, and repaired 12 days later', () => {
    const { leaks, surveys, flags } = siteTimeline(model, 1, 0, 0);
    expect(leaks).toMatchObject([
      {
        place: ['tank', 'valve_0', 'packing'],
        start: 0,
        end: 15,
        naturalEnd: 365,
        ending: 'repaired',
        emittedKg: expect.closeTo(15 * 86.4),
        detected: { method: 0, day: 0 },
        marked: { method: 1, day: 3 },
      },
    ]);
    expect(surveys).toEqual([
      { method: 0, day: 0, readingGramsPerSecond: 1 },
      { method: 1, day: 3, readingGramsPerSecond: 1 },
    ]);
    expect(flags).toEqual([{ method: 0, day: 3, rateGramsPerSecond: 1, isInstant: false }]);
  });

  test('credits the plane with the 85 days mitigated, and the crew with the tag', () => {
    const insights = explainProgram(model, 1, 0, 1);
    expect(repairAge(insights, 0.5)).toBe(15);
    expect(insights.bySize.found[SIZE]).toBeCloseTo(15 * 86.4);
    expect(insights.byMethod).toEqual({
      detected: [1, 0],
      marked: [0, 1],
      mitigatedKg: [expect.closeTo(85 * 86.4), 0],
    });
  });

  test('counts as screened when the crew cannot see it, and as missed with no method', () => {
    const [none, screened] = [0, 2].map((program) => explainProgram(model, program, 0, 1));
    expect(screened.bySize.screened[SIZE]).toBeCloseTo(100 * 86.4);
    expect(none.bySize.missed[SIZE]).toBeCloseTo(100 * 86.4);
    expect([repairAge(none, 0.5), siteTimeline(model, 0, 0, 0).leaks[0].ending]).toEqual([NaN, 'active']);
  });
});

describe('over several simulations', () => {
  const model = modelOf({
    methods: {
      ogi: { ...OGI, surveys_per_year: 1 },
      plane: { ...PLANE, 'sensor.minimum_detection_limit': [0.5] },
      crew: FOLLOW_UP,
    },
    programs: { P_both: ['ogi', 'plane', 'crew'] },
  });
  const insights = explainProgram(model, 1, 0, 6);
  const summaries = simulateBatch(model, 0, 6).simulations.map(({ programs }) => programs[1]);
  const total = (pick) => sum(summaries.map(pick));

  test('every breakdown adds up to the totals of the run', () => {
    const { bySize, bySite, byMethod } = insights;
    const emitted = [sum(bySize.found) + sum(bySize.screened) + sum(bySize.missed), sum(bySite.emittedKg)];
    for (const kg of emitted)
      expect(kg).toBeCloseTo(
        total((one) => one.emittedKg),
        4,
      );
    for (const part of [bySize, bySite, byMethod])
      expect(sum(part.mitigatedKg)).toBeCloseTo(
        total((one) => one.mitigatedKg),
        4,
      );
    expect(byMethod.marked).toEqual([0, 1, 2].map((method) => total((one) => one.methods[method].tags)));
    expect(sum(bySite.surveys)).toBe(total((one) => sum(one.methods.map((method) => method.surveys))));
    expect(sum(bySite.flags)).toBe(total((one) => one.methods[1].flags));
    expect(sum(bySite.repairs) * 200).toBe(total((one) => one.repairCost));
  });

  test('parts add up to the whole', () => {
    const added = addInsights(explainProgram(model, 1, 0, 2), explainProgram(model, 1, 2, 4));
    expect([added.simulations, added.repairsByAge, added.bySize.leaks]).toEqual([
      6,
      insights.repairsByAge,
      insights.bySize.leaks,
    ]);
    added.bySite.emittedKg.forEach((kg, site) => expect(kg).toBeCloseTo(insights.bySite.emittedKg[site], 6));
  });

  test('the top sites are the largest, in order', () => {
    const { emittedKg } = insights.bySite;
    expect(topSites(insights, 3).map((site) => emittedKg[site])).toEqual(
      [...emittedKg].sort((a, b) => b - a).slice(0, 3),
    );
    expect(topSites(insights, 50)).toHaveLength(10);
  });
});
