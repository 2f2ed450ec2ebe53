import type { Model } from '../../engine/model.ts';
import { Simulation } from '../../engine/simulation/simulate.ts';

/** Days count from the start date, and methods are numbered as in the program. */
export interface MethodEvent {
  method: number;
  day: number;
}

export interface LeakStory {
  /** Its equipment group, component and source. */
  place: [string, string, string];
  rateGramsPerSecond: number;
  isRepairable: boolean;
  isIntermittent: boolean;
  /** Negative for a leak from before the period. */
  start: number;
  /** The first day on which it no longer leaks, which may be after the period. */
  end: number;
  naturalEnd: number;
  ending: 'repaired' | 'natural' | 'active';
  emittedKg: number;
  detected?: MethodEvent;
  marked?: MethodEvent;
}

/** What happened at one site, under one program, in one simulation. */
export interface SiteTimeline {
  leaks: LeakStory[];
  /** Those that crews completed. */
  surveys: (MethodEvent & { readingGramsPerSecond: number })[];
  flags: (MethodEvent & { rateGramsPerSecond: number; isInstant: boolean })[];
}

const eventOf = (method: number, day: number) => (method < 0 ? undefined : { method, day });

export function siteTimeline(model: Model, program: number, number: number, site: number): SiteTimeline {
  const simulation = new Simulation(model, number);
  const { state, tally, journal } = simulation.runWithJournal(program, false);
  const { emissions } = simulation.world;
  const { sources, period } = model;

  function story(e: number): LeakStory {
    const source = emissions.source[e];
    const end = state.active.end[e];
    const nth = emissions.component[e] - sources.firstComponent[source];
    return {
      place: [
        sources.names[sources.groupName[source]],
        `${sources.names[sources.componentName[source]]}_${nth}`,
        sources.names[sources.sourceName[source]],
      ],
      rateGramsPerSecond: emissions.rate[e],
      isRepairable: sources.repairable[source] === 1,
      isIntermittent: sources.restingDays[source] > 0,
      start: emissions.start[e],
      end,
      naturalEnd: emissions.naturalEnd[e],
      ending: end >= period.dayCount ? 'active' : state.active.isTagged[e] ? 'repaired' : 'natural',
      emittedKg: tally.amountKg[e],
      detected: eventOf(journal.detectedBy[e], journal.detectedOn[e]),
      marked: eventOf(journal.markedBy[e], journal.markedOn[e]),
    };
  }

  const timeline: SiteTimeline = { leaks: [], surveys: [], flags: [] };
  for (let e = emissions.firstOfSite[site]; e < emissions.firstOfSite[site + 1]; e++)
    if (state.active.occurs(e)) timeline.leaks.push(story(e));
  for (let row = 0; row < journal.surveys.count; row++) {
    const { site: at, method, day, reading } = journal.surveys.columns;
    if (at[row] !== site) continue;
    timeline.surveys.push({ method: method[row], day: day[row], readingGramsPerSecond: reading[row] });
  }
  for (let row = 0; row < journal.flags.count; row++) {
    const { site: at, method, day, rate, instant } = journal.flags.columns;
    if (at[row] !== site) continue;
    timeline.flags.push({
      method: method[row],
      day: day[row],
      rateGramsPerSecond: rate[row],
      isInstant: instant[row] === 1,
    });
  }
  return timeline;
}
