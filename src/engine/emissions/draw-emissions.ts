import type { Model } from '../model.ts';
import { mix, Stream, subKey, uniform } from '../random/keyed.ts';
import { bytes, filled, floats, ints } from '../scratch.ts';
import { rateDraw } from './rates.ts';

/**
 * One simulation's candidate emissions, which every program shares. They go site by site, and by start day within a
 * site. Each takes place unless it has a seat, and another emission holds that on its start day.
 */
export interface Emissions {
  count: number;
  /** Each site's first emission, then `count`. */
  firstOfSite: Int32Array;
  /** Each site's first slot, then the total. A site has as many slots as it can have emissions at once. */
  firstSlot: Int32Array;
  key: Int32Array;
  /** A row of `Sources`. */
  source: Int32Array;
  /** Numbered within the site. */
  component: Int32Array;
  start: Int32Array;
  naturalEnd: Int32Array;
  rate: Float64Array;
  /** From 1 for each source of each component that a repair can free, or else 0. Empty where there is no such source. */
  seat: Int32Array;
  seatCount: number;
  /** 1 for one that finds its seat held when nothing is repaired. Empty where `seat` is. */
  isLatent: Uint8Array;
}

/** The emissions of one site, in the order drawn. */
class Starts {
  count = 0;
  readonly day: number[] = [];
  readonly source: number[] = [];
  readonly component: number[] = [];
  readonly key: number[] = [];
  readonly seat: number[] = [];
  readonly isLatent: number[] = [];
  private readonly order: number[] = [];

  add(day: number, source: number, component: number, key: number, seat = 0, isLatent = 0): void {
    const i = this.count++;
    this.day[i] = day;
    this.source[i] = source;
    this.component[i] = component;
    this.key[i] = key;
    this.seat[i] = seat;
    this.isLatent[i] = isLatent;
  }

  /** Indexes by start day. They are most often few or nearly in order, where insertion beats the built-in sort. */
  byDay(): number[] {
    const { count, day, order } = this;
    for (let i = 0, moves = 0; i < count; i++) {
      let place = i;
      for (; place > 0 && day[order[place - 1]] > day[i]; place--) order[place] = order[place - 1];
      order[place] = i;
      if ((moves += i - place) > 12 * count)
        return Array.from({ length: count }, (_, i) => i).sort((a, b) => day[a] - day[b]);
    }
    return order;
  }
}

/**
 * Every component has its own chance on every day. Those chances are laid end to end, and what is drawn is
 * the number of failures before the next success, so the work is one draw for each emission.
 */
class StartDraws {
  private readonly model: Model;
  private readonly stream: Stream;
  readonly starts = new Starts();
  seatCount = 0;

  constructor(model: Model, simulation: number) {
    this.model = model;
    this.stream = new Stream(model.info.seed, simulation, 'emission start');
  }

  drawSite(site: number): void {
    const { sites, sources } = this.model;
    this.starts.count = 0;
    const layout = sites.layout[site];
    for (let source = sources.firstOfLayout[layout]; source < sources.firstOfLayout[layout + 1]; source++) {
      if (sources.productionRate[source] === 0) continue;
      const key = mix(sites.key[site] ^ sources.key[source]);
      const gapScale = 1 / Math.log1p(-sources.productionRate[source]);
      if (sources.multiple[source]) this.drawOverlapping(source, key, gapScale);
      else this.drawOneAtATime(source, key, gapScale);
    }
  }

  /** Days before the start are drawn backward, so that the period's own emissions do not depend on the duration. */
  private drawOverlapping(source: number, sourceKey: number, gapScale: number): void {
    const { sources, period, preSimulationEmissions } = this.model;
    const width = sources.componentCount[source];
    // An emission that began a whole duration before the start has ended by then.
    const earliest = preSimulationEmissions ? (1 - sources.duration[source]) * width : 0;
    const latest = period.dayCount * width - 1;
    for (let step = -1; step <= 1; step += 2) {
      for (let chance = step < 0 ? 0 : -1, nth = step; ; nth += step) {
        const key = mix(sourceKey ^ this.stream.at(nth));
        chance += step * (1 + Math.floor(Math.log(uniform(key, 0)) * gapScale));
        if (chance < earliest || chance > latest) break;
        const day = Math.floor(chance / width);
        this.starts.add(day | 0, source, (sources.firstComponent[source] + chance - day * width) | 0, key);
      }
    }
  }

  private drawOneAtATime(source: number, sourceKey: number, gapScale: number): void {
    const { sources, period, preSimulationEmissions } = this.model;
    const duration = sources.duration[source];
    for (let component = 0; component < sources.componentCount[source]; component++) {
      const componentKey = subKey(sourceKey, component);
      const number = sources.firstComponent[source] + component;
      let seat = 0;
      for (let day = preSimulationEmissions ? -duration : 0, nth = 0; ; day += duration + 1, nth++) {
        const key = mix(componentKey ^ this.stream.at(nth));
        day += Math.floor(Math.log(uniform(key, 0)) * gapScale);
        if (day >= period.dayCount) break;
        if (day + duration <= 0) continue;
        if (sources.leaksAgain[source]) seat ||= ++this.seatCount;
        this.starts.add(day | 0, source, number, key, seat);
        // The days on which this one holds the source have their chances too, for a program that repairs it.
        const lastHeld = Math.min(day + duration, period.dayCount - 1);
        for (let later = Math.max(0, day), i = 0; seat > 0; i++) {
          const latentKey = subKey(key, ~i - 1);
          later += 1 + Math.floor(Math.log(uniform(latentKey, 0)) * gapScale);
          if (later > lastHeld) break;
          this.starts.add(later | 0, source, number, latentKey, seat, 1);
        }
      }
    }
  }
}

function allocate({ sites, sources }: Model, capacity: number, from?: Emissions): Emissions {
  const seated = sources.leaksAgain.includes(1) ? capacity : 0;
  return {
    count: from?.count ?? 0,
    firstOfSite: from?.firstOfSite ?? ints(sites.count + 1),
    firstSlot: from?.firstSlot ?? ints(sites.count + 1),
    key: filled(ints(capacity), from?.key),
    source: filled(ints(capacity), from?.source),
    component: filled(ints(capacity), from?.component),
    start: filled(ints(capacity), from?.start),
    naturalEnd: filled(ints(capacity), from?.naturalEnd),
    rate: filled(floats(capacity), from?.rate),
    seat: filled(ints(seated), from?.seat),
    seatCount: 0,
    isLatent: filled(bytes(seated), from?.isLatent),
  };
}

/** No fewer than the most emissions that are active at the site on one day. */
function mostAtOnce({ firstOfSite, start, naturalEnd }: Emissions, site: number): number {
  let most = 0;
  for (let e = firstOfSite[site], oldest = e; e < firstOfSite[site + 1]; e++) {
    // Stepping on by one at most keeps the window at its widest so far, and needs no inner loop.
    oldest += Number(naturalEnd[oldest] <= start[e]);
    most = e + 1 - oldest;
  }
  return most;
}

/** The arrays may be longer than `count`. */
export function drawEmissions(model: Model, simulation: number): Emissions {
  const { sites, sources, expectedEmissions } = model;
  const draws = new StartDraws(model, simulation);
  const { starts } = draws;
  const rateDraws = model.rates.map(rateDraw);
  const rateSalt = new Stream(model.info.seed, simulation, 'emission rate').at(0);
  let emissions = allocate(model, Math.ceil(expectedEmissions + 3 * Math.sqrt(expectedEmissions)));
  for (let site = 0; site < sites.count; site++) {
    draws.drawSite(site);
    const needed = emissions.count + starts.count;
    if (needed > emissions.key.length) emissions = allocate(model, Math.ceil(needed * 1.25), emissions);
    const order = starts.byDay();
    for (let i = 0; i < starts.count; i++) {
      const drawn = order[i];
      const source = starts.source[drawn];
      const e = emissions.count++;
      emissions.key[e] = starts.key[drawn];
      emissions.source[e] = source;
      emissions.component[e] = starts.component[drawn];
      emissions.start[e] = starts.day[drawn];
      emissions.naturalEnd[e] = starts.day[drawn] + sources.duration[source];
      emissions.rate[e] = rateDraws[sources.rate[source]](starts.key[drawn], rateSalt);
      if (starts.seat[drawn] === 0) continue;
      emissions.seat[e] = starts.seat[drawn];
      emissions.isLatent[e] = starts.isLatent[drawn];
    }
    emissions.firstOfSite[site + 1] = emissions.count;
    emissions.firstSlot[site + 1] = emissions.firstSlot[site] + mostAtOnce(emissions, site);
  }
  emissions.seatCount = draws.seatCount;
  return emissions;
}

/** Whether an emission takes place when nothing is repaired. */
export const isNatural = ({ seatCount, isLatent }: Emissions, emission: number): boolean =>
  seatCount === 0 || isLatent[emission] === 0;
