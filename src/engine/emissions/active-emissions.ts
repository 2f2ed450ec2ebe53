import { type Sources, NEVER, WHOLE_DAYS } from '../model.ts';
import { bytes, filled, floats, ints } from '../scratch.ts';
import type { Emissions } from './draw-emissions.ts';
import { daysToNextPhase } from './intermittency.ts';

/** The second is for an emission whose repair some method's own delay has had a say in. */
export const TAGGED = 1;
export const TAGGED_WITH_DEADLINE = 2;

/** A slot's whole numbers lie side by side, as do a site's, so that a visit reads little memory. */
const WIDTH = 4;
const EMISSION = 0;
const END = 1;
const COMPONENT = 2;
const SOURCE = 3;

const SLOTS_END = 0;
const NEXT_TO_START = 1;
const NEXT_START = 2;
const NEXT_END = 3;

/**
 * The emissions as one program changes them. Each site has a run of slots, which hold its active emissions in
 * order of component. They are brought up to date only when a method looks at the site, so a day on which nobody
 * looks costs nothing.
 */
export class ActiveEmissions {
  private readonly emissions: Emissions;
  private readonly sources: Sources;
  /** For each emission: the first day on which it is no longer active, or its start day if it never is. */
  readonly end: Int32Array;
  /** 0, `TAGGED` or `TAGGED_WITH_DEADLINE`. */
  readonly isTagged: Uint8Array;
  /** For each seat, the last emission to have taken it, or -1. */
  private readonly holder: Int32Array;
  private readonly slots: Int32Array;
  private readonly rates: Float64Array;
  private readonly sites: Int32Array;
  private readonly watchers: Int32Array[] = [];

  constructor(emissions: Emissions, sources: Sources) {
    const { count, firstOfSite, firstSlot, start } = emissions;
    const siteCount = firstOfSite.length - 1;
    this.emissions = emissions;
    this.sources = sources;
    this.end = filled(ints(count), emissions.naturalEnd);
    this.isTagged = bytes(count);
    this.holder = ints(emissions.seatCount + 1).fill(-1);
    this.slots = ints(WIDTH * firstSlot[siteCount]);
    this.rates = floats(firstSlot[siteCount]);
    const sites = (this.sites = ints(WIDTH * siteCount));
    for (let site = 0; site < siteCount; site++) {
      const first = firstOfSite[site];
      sites[WIDTH * site + SLOTS_END] = firstSlot[site];
      sites[WIDTH * site + NEXT_TO_START] = first;
      sites[WIDTH * site + NEXT_START] = first < firstOfSite[site + 1] ? start[first] : NEVER;
      sites[WIDTH * site + NEXT_END] = NEVER;
    }
  }

  emissionIn(slot: number): number {
    return this.slots[WIDTH * slot + EMISSION];
  }

  componentIn(slot: number): number {
    return this.slots[WIDTH * slot + COMPONENT];
  }

  sourceIn(slot: number): number {
    return this.slots[WIDTH * slot + SOURCE];
  }

  rateIn(slot: number): number {
    return this.rates[slot];
  }

  /** The site's slots run from `emissions.firstSlot[site]` up to this. */
  slotsEnd(site: number): number {
    return this.sites[WIDTH * site + SLOTS_END];
  }

  /** Ends and starts the site's emissions up to `day`. Gives the end of its slots. */
  update(site: number, day: number): number {
    if (day >= this.sites[WIDTH * site + NEXT_END]) this.endUpTo(site, day);
    if (day >= this.sites[WIDTH * site + NEXT_START]) this.startUpTo(site, day);
    return this.slotsEnd(site);
  }

  /** After `update`: the next day on which something at the site starts, ends, rests or resumes. */
  nextChange(site: number, day: number): number {
    const { sites, sources } = this;
    const change = Math.min(sites[WIDTH * site + NEXT_START], sites[WIDTH * site + NEXT_END]);
    return sources.someRest || sources.someTimed ? Math.min(change, this.nextPhase(site, day)) : change;
  }

  private nextPhase(site: number, day: number): number {
    const { sources, emissions } = this;
    let change = NEVER;
    for (let slot = emissions.firstSlot[site]; slot < this.slotsEnd(site); slot++) {
      const age = day - emissions.start[this.emissionIn(slot)];
      if (sources.lifetime[this.sourceIn(slot)] !== WHOLE_DAYS) {
        // Its first and last days are part days, with means of their own.
        const lastDay = emissions.naturalEnd[this.emissionIn(slot)] - 1;
        change = Math.min(change, age === 0 || day === lastDay ? day + 1 : lastDay);
      }
      if (sources.restingDays[this.sourceIn(slot)] === 0) continue;
      change = Math.min(change, day + daysToNextPhase(sources, this.sourceIn(slot), age));
    }
    return change;
  }

  /** A day for each site, to hold its `nextChange`. Repairs planned later bring it forward. */
  watchChanges(): Int32Array {
    const changeDays = ints(this.sites.length / WIDTH);
    this.watchers.push(changeDays);
    return changeDays;
  }

  /** Ends an emission on `day`, unless it is to end sooner. Gives the day of the repair. */
  planRepair(site: number, slot: number, day: number): number {
    const { slots, sites, watchers } = this;
    if (day >= slots[WIDTH * slot + END]) return slots[WIDTH * slot + END];
    this.end[this.emissionIn(slot)] = slots[WIDTH * slot + END] = day;
    sites[WIDTH * site + NEXT_END] = Math.min(sites[WIDTH * site + NEXT_END], day);
    for (let i = 0; i < watchers.length; i++) watchers[i][site] = Math.min(watchers[i][site], day);
    return day;
  }

  /** Settles which emissions take place after the last look at each site. */
  finish(lastDay: number): void {
    if (this.emissions.seatCount === 0) return;
    for (let site = 0; site < this.sites.length / WIDTH; site++) this.update(site, lastDay);
  }

  /** After `finish`: whether an emission takes place under this program. */
  occurs(emission: number): boolean {
    return this.end[emission] > this.emissions.start[emission];
  }

  /** Gives whether the emission takes place. A source is free on the day of a repair, and the day after a natural end. */
  private takeSeat(emission: number): boolean {
    const { start, naturalEnd } = this.emissions;
    const seat = this.emissions.seat[emission];
    if (seat === 0) return true;
    const last = this.holder[seat];
    const isFree =
      last < 0 || start[emission] >= this.end[last] + Number(this.end[last] === naturalEnd[last]);
    if (isFree) this.holder[seat] = emission;
    else this.end[emission] = start[emission];
    return isFree;
  }

  private endUpTo(site: number, day: number): void {
    const { slots, sites } = this;
    let kept = this.emissions.firstSlot[site];
    let nextEnd = NEVER;
    for (let slot = kept, stop = this.slotsEnd(site); slot < stop; slot++) {
      const end = slots[WIDTH * slot + END];
      const hasEnded = Number(end <= day);
      this.move(slot, kept);
      kept += 1 - hasEnded;
      nextEnd = Math.min(nextEnd, end + hasEnded * NEVER);
    }
    sites[WIDTH * site + SLOTS_END] = kept;
    sites[WIDTH * site + NEXT_END] = nextEnd;
  }

  private startUpTo(site: number, day: number): void {
    const { slots, sites } = this;
    const { firstOfSite, firstSlot, start, naturalEnd, source, component, rate, seatCount } = this.emissions;
    const last = firstOfSite[site + 1];
    let e = sites[WIDTH * site + NEXT_TO_START];
    for (; e < last && start[e] <= day; e++) {
      // A source's duration is nearer to hand than the emission's end.
      const end = this.sources.someTimed ? naturalEnd[e] : (start[e] + this.sources.duration[source[e]]) | 0;
      if ((seatCount > 0 && !this.takeSeat(e)) || end <= day) continue;
      let slot = sites[WIDTH * site + SLOTS_END]++;
      for (; slot > firstSlot[site] && this.componentIn(slot - 1) > component[e]; slot--)
        this.move(slot - 1, slot);
      slots[WIDTH * slot + EMISSION] = e;
      slots[WIDTH * slot + END] = end;
      slots[WIDTH * slot + COMPONENT] = component[e];
      slots[WIDTH * slot + SOURCE] = source[e];
      this.rates[slot] = rate[e];
      sites[WIDTH * site + NEXT_END] = Math.min(sites[WIDTH * site + NEXT_END], end);
    }
    sites[WIDTH * site + NEXT_TO_START] = e;
    sites[WIDTH * site + NEXT_START] = e < last ? start[e] : NEVER;
  }

  private move(from: number, to: number): void {
    const { slots, rates } = this;
    slots[WIDTH * to + EMISSION] = slots[WIDTH * from + EMISSION];
    slots[WIDTH * to + END] = slots[WIDTH * from + END];
    slots[WIDTH * to + COMPONENT] = slots[WIDTH * from + COMPONENT];
    slots[WIDTH * to + SOURCE] = slots[WIDTH * from + SOURCE];
    rates[to] = rates[from];
  }
}
