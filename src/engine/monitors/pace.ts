import type { Method } from '../model.ts';
import { bytes } from '../scratch.ts';
import type { ProgramState } from '../state/program-state.ts';

/** A crew comes only on this monitor's flag, so the readings can be worked out in advance as far as the next one. */
export const AHEAD = 0;
/** A crew may come on any day, so they are never worked out in advance. */
const BEHIND = 1;
/** They tag leaks, or go into the estimate in turn with another monitor's, so they cannot be put off either. */
export const DAILY = 2;

/** For each site, when a monitor's readings can be worked out. */
export function paceOfSites({ model, program }: ProgramState, monitor: Method): Uint8Array {
  const ownPace =
    monitor.scale === 'component' ? DAILY : monitor.flagRules.falseAlarmChance > 0 ? BEHIND : AHEAD;
  const pace = bytes(model.sites.count).fill(ownPace);
  for (const other of program.methods.map((index) => model.methods[index])) {
    if (other === monitor || (other.isFollowUp && other.scale === 'component')) continue;
    other.deployedAt.forEach((isDeployed, site) => {
      if (isDeployed) pace[site] = Math.max(pace[site], other.fieldwork ? BEHIND : DAILY);
    });
  }
  return pace;
}
