import type { Model, Program } from '../model.ts';
import { atLeast, floor } from '../rounding.ts';
import { KG_PER_GRAM_SECOND_DAY } from '../units.ts';
import { NO_METHOD, type EstimateJournal } from './estimate-journal.ts';
import { withUnmeasuredSites } from './unmeasured-sites.ts';

/**
 * The emissions that the operator would report from readings alone. Each reading settles the days since the
 * one before, so only the last is kept. A unit is a site or, for an estimate by component, a component.
 */
export class Estimate {
  private readonly model: Model;
  private readonly program: Program;
  private readonly journal: EstimateJournal | undefined;
  /** Each unit's last reading. Both start at 0: a zero reading on the start date. */
  readonly lastRate: Float64Array;
  readonly lastDay: Int32Array;
  /** Each unit's tagged emissions, in order of repair, as a list linked through `nextRepair`. -1 ends it. */
  private readonly firstRepair: Int32Array;
  private readonly nextRepair: Int32Array;
  private readonly repairDay: Int32Array;
  private readonly repairRate: Float64Array;
  /** In g/s × days, at `site type * years + year`. */
  private readonly rateDays: Float64Array;

  constructor(model: Model, program: Program, emissionCount: number, journal?: EstimateJournal) {
    const { sites, info } = model;
    const units = program.estimatesByComponent ? sites.firstComponent[sites.count] : sites.count;
    const repairs = program.methods.length > 0 ? emissionCount : 0;
    this.model = model;
    this.program = program;
    this.journal = journal;
    this.lastRate = new Float64Array(units);
    this.lastDay = new Int32Array(units);
    this.firstRepair = new Int32Array(units).fill(-1);
    this.nextRepair = new Int32Array(repairs);
    this.repairDay = new Int32Array(repairs);
    this.repairRate = new Float64Array(repairs);
    this.rateDays = new Float64Array(sites.typeNames.length * info.years.length);
  }

  record(site: number, unit: number, method: number, day: number, rate: number): void {
    const lastRate = this.lastRate[unit];
    const lastDay = this.lastDay[unit];
    this.lastDay[unit] = day;
    if (lastRate === 0 && rate === 0 && !this.journal) return;
    this.lastRate[unit] = rate;
    const factor = this.program.durationFactor;
    // Two readings of the same leaks may differ in their last digit, which is no rise.
    const handover = lastDay + floor((day - lastDay) * (atLeast(lastRate, rate) ? factor : 1 - factor));
    if (lastRate > 0) this.hold(site, unit, lastRate, lastDay, handover);
    if (rate > 0) this.add(site, rate, handover, day);
    this.journal?.read(unit, method, day, rate, handover);
  }

  /** A tagged emission, measured at `rate`, will be repaired on `day`. */
  expectRepair(unit: number, emission: number, day: number, rate: number): void {
    const { firstRepair, nextRepair, repairDay } = this;
    repairDay[emission] = day;
    this.repairRate[emission] = rate;
    let before = -1;
    let after = firstRepair[unit];
    for (; after >= 0 && repairDay[after] <= day; after = nextRepair[after]) before = after;
    nextRepair[emission] = after;
    if (before < 0) firstRepair[unit] = emission;
    else nextRepair[before] = emission;
  }

  /** Closes every unit with a zero on the day after the end date. Gives the kg of each year. */
  finish(): number[] {
    const { model, program } = this;
    const { sites, period } = model;
    for (let site = 0; site < sites.count; site++) {
      const first = program.estimatesByComponent ? sites.firstComponent[site] : site;
      const end = program.estimatesByComponent ? sites.firstComponent[site + 1] : site + 1;
      for (let unit = first; unit < end; unit++) this.record(site, unit, NO_METHOD, period.dayCount, 0);
    }
    const kg = this.rateDays.map((rateDays) => rateDays * KG_PER_GRAM_SECOND_DAY);
    return withUnmeasuredSites(model, program, kg);
  }

  /** A reading holds from the day it was taken up to `to`, less each repair made after that day. */
  private hold(site: number, unit: number, reading: number, takenOn: number, to: number): void {
    let rate = reading;
    let from = takenOn;
    let repair = this.firstRepair[unit];
    for (; repair >= 0 && this.repairDay[repair] < to; repair = this.nextRepair[repair]) {
      const day = this.repairDay[repair];
      if (day <= takenOn) continue;
      const removed = Math.min(rate, this.repairRate[repair]);
      this.add(site, rate, from, day);
      if (removed > 0) this.journal?.removed(site, removed, day, to);
      rate -= removed;
      from = day;
    }
    this.firstRepair[unit] = repair;
    this.add(site, rate, from, to);
  }

  private add(site: number, rate: number, from: number, to: number): void {
    const { yearOf, yearStart } = this.model.period;
    const firstYear = this.model.sites.type[site] * (yearStart.length - 1);
    for (let day = from; day < to;) {
      const year = yearOf[day];
      const end = Math.min(to, yearStart[year + 1]);
      this.rateDays[firstYear + year] += rate * (end - day);
      day = end;
    }
  }
}
