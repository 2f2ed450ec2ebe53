import { dailyColumns, type ProgramState } from '../state/program-state.ts';

const COUNTS = ['started', 'repaired', 'naturallyRepaired', 'expired', 'naturalRepairCost'] as const;

/** How many emissions start and end on each day. Those under way at the start count on the first. */
export function dailyCounts(state: ProgramState): Record<(typeof COUNTS)[number], Float64Array> {
  const { model, emissions, active, repairTerms } = state;
  const counts = dailyColumns(COUNTS, model.period.dayCount);
  for (let e = 0; e < emissions.count; e++) {
    if (!active.occurs(e)) continue;
    const end = active.end[e];
    counts.started[Math.max(0, emissions.start[e])]++;
    if (end >= model.period.dayCount) continue;
    if (active.isTagged[e]) counts.repaired[end]++;
    else if (!model.sources.repairable[emissions.source[e]]) counts.expired[end]++;
    else {
      counts.naturallyRepaired[end]++;
      counts.naturalRepairCost[end] += repairTerms.cost(e);
    }
  }
  return counts;
}
