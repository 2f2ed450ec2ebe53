import { outcomesOf, type Outcomes } from '../../src/analysis/verdicts/measures.ts';
import { simulateBatch } from '../../src/engine/simulation/simulate-batch.ts';
import type { RunInfo } from '../../src/engine/summary.ts';
import { FOLLOW_UP, modelOf, OGI, PLANE, sitesOf } from '../../src/engine/testing/scenarios.ts';

/** One long run. It stands for the long run, and short runs are drawn from it with replacement. */
export interface Population {
  name: string;
  info: RunInfo;
  /** Quarterly OGI, and then each alternative to it. */
  programs: Outcomes[];
}

const CAMERA = { 'sensor.type': 'OGI_camera_zim', 'sensor.minimum_detection_limit': [0.24, 0.39] };

/** Leak sizes are lognormal with σ = 2.17, as in LDAR-Sim's examples. */
export function drawPopulation(sites: number, years: number, simulations: number): Population {
  const model = modelOf({
    world: { end_date: `${2022 + years}-12-31` },
    tables: { sites: sitesOf(sites) },
    methods: {
      quarterly: { ...OGI, ...CAMERA },
      annual: { ...OGI, ...CAMERA, surveys_per_year: 1 },
      patchy: { ...OGI, ...CAMERA, surveys_per_year: 6, 'coverage.spatial': 0.9 },
      plane: { ...PLANE, surveys_per_year: 6, 'sensor.minimum_detection_limit': [1] },
      follow: { ...FOLLOW_UP, ...CAMERA },
    },
    programs: {
      quarterly: ['quarterly'],
      annual: ['annual'],
      patchy: ['patchy'],
      aerial: ['plane', 'follow'],
    },
  });
  const run = simulateBatch(model, 0, simulations).simulations;
  return {
    name: `${sites} sites, ${years} years`,
    info: model.info,
    programs: [1, 2, 3, 4].map((index) => outcomesOf(run.map(({ programs }) => programs[index]))),
  };
}
