import { explainProgram } from '../../engine/insights/explain.ts';
import { siteTimeline } from '../../engine/insights/site-timeline.ts';
import type { Model } from '../../engine/model.ts';

export const INSIGHT_TASKS = {
  explain: (model: Model, { program, first, count }: { program: number; first: number; count: number }) =>
    explainProgram(model, program, first, count),
  siteTimeline: (model: Model, { program, simulation, site }: { program: number; simulation: number; site: number }) =>
    siteTimeline(model, program, simulation, site),
};
