import type { Sources } from '../model.ts';
import { bytes, filled, ints } from '../scratch.ts';
import type { Emissions } from './draw-emissions.ts';
import { daysToNextPhase } from './intermittency.ts';

export const NEVER = 0x3fffffff;

/**
 * The emissions as one program changes them. A site's list of active emissions is brought up to date only
 * when a method looks at the site, so a day on which nobody looks costs nothing.
 */
export class ActiveEmissions {
  private readonly emissions: Emissions;
  private readonly sources: Sources;
  /** The first day on which each emission is no longer active. */
  readonly end: Int32Array;
  readonly isTagged: Uint8Array;
  /** A site's active emissions, by component, from `emissions.firstOfSite[site]` to `slotsEnd[site]`. */
  readonly slots: Int32Array;
  readonly slotsEnd: Int32Array;
  private readonly nextToStart: Int32Array;
  private readonly watchers: Int32Array[] = [];

  constructor(emissions: Emissions, sources: Sources) {
    this.emissions = emissions;
    this.sources = sources;
    this.end = filled(ints(emissions.count), emissions.naturalEnd);
    this.isTagged = bytes(emissions.count);
    this.slots = ints(emissions.count);
    this.slotsEnd = filled(ints(emissions.firstOfSite.length), emissions.firstOfSite);
    this.nextToStart = filled(ints(emissions.firstOfSite.length), emissions.firstOfSite);
  }

  /** Ends and starts the site's emissions up to `day`. Gives the end of its slots. */
  update(site: number, day: number): number {
    const { slots, end } = this;
    const { firstOfSite, start, component } = this.emissions;
    const first = firstOfSite[site];
    const last = firstOfSite[site + 1];
    let kept = first;
    for (let slot = first, stop = this.slotsEnd[site]; slot < stop; slot++) {
      const emission = (slots[kept] = slots[slot]);
      kept += Number(end[emission] > day);
    }
    let next = this.nextToStart[site];
    for (; next < last && start[next] <= day; next++) {
      if (end[next] <= day) continue;
      let slot = kept++;
      for (; slot > first && component[slots[slot - 1]] > component[next]; slot--)
        slots[slot] = slots[slot - 1];
      slots[slot] = next;
    }
    this.nextToStart[site] = next;
    return (this.slotsEnd[site] = kept);
  }

  /** After `update`: the next day on which something at the site starts, ends, rests or resumes. */
  nextChange(site: number, day: number): number {
    const { firstOfSite, start, source } = this.emissions;
    const next = this.nextToStart[site];
    let change = next < firstOfSite[site + 1] ? start[next] : NEVER;
    for (let slot = firstOfSite[site]; slot < this.slotsEnd[site]; slot++) {
      const e = this.slots[slot];
      change = Math.min(change, this.end[e]);
      if (this.sources.restingDays[source[e]] === 0) continue;
      change = Math.min(change, day + daysToNextPhase(this.sources, source[e], day - start[e]));
    }
    return change;
  }

  /** A day for each site, to hold its `nextChange`. Repairs planned later bring it forward. */
  watchChanges(): Int32Array {
    const changeDays = ints(this.nextToStart.length - 1);
    this.watchers.push(changeDays);
    return changeDays;
  }

  /** Tags an emission for repair on `day`, or at its natural end if that is sooner. */
  planRepair(site: number, emission: number, day: number): void {
    this.isTagged[emission] = 1;
    if (day >= this.end[emission]) return;
    this.end[emission] = day;
    for (const changeDays of this.watchers) changeDays[site] = Math.min(changeDays[site], day);
  }
}
