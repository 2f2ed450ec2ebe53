import { atLeast, ceil } from '../../common/rounding.ts';
import { type FlagRules, type Method, NEVER } from '../model.ts';
import { Stream, uniform } from '../random/keyed.ts';
import { bytes, floats, ints } from '../scratch.ts';
import type { ProgramState } from '../state/program-state.ts';
import { deadlineOf } from './deadlines.ts';
import { UNRANKED, type FollowUpQueue } from './follow-up-queue.ts';

/** Where a screening method's flags go. */
export interface FlagTarget {
  method: Method;
  queue: FollowUpQueue;
}

/** The sites that a screening method holds as candidates, and the flags that it raises from them. */
export class FlagPool {
  private readonly state: ProgramState;
  private readonly index: number;
  private readonly method: Method;
  private readonly rules: FlagRules;
  private readonly falseAlarms: Stream;
  /** For a follow-up that flags onward: the deadline of the flag that sent it to each site. */
  readonly deadlinesFromAbove = new Map<number, number>();
  /** Told of each new flag. */
  onFlag: ((site: number) => void) | undefined = undefined;
  private readonly target: FlagTarget;
  /** Sites in order of entry, with -1 for each that has left since. */
  private readonly entered: number[] = [];
  private entries = 0;
  size = 0;
  /** For each site, its place in `entered` counted from 1, or 0 if it is not in the pool. */
  private readonly place: Int32Array;
  private readonly rate: Float64Array;
  private readonly overThreshold: Uint8Array;
  /** The day on which the first of the present candidates entered, or -1. */
  private openedOn = -1;

  constructor(state: ProgramState, method: Method, index: number, target: FlagTarget) {
    const { count } = state.model.sites;
    this.state = state;
    this.index = index;
    this.method = method;
    this.rules = method.flagRules;
    this.falseAlarms = new Stream(
      state.model.info.seed,
      state.simulation,
      'false alarm',
      state.program.luck[index].part,
    );
    this.target = target;
    this.place = ints(count);
    this.rate = floats(count);
    this.overThreshold = bytes(count);
  }

  has(site: number): boolean {
    return this.place[site] > 0;
  }

  /** Whether this method's flag of the site still awaits its follow-up. */
  hasFlagged(site: number): boolean {
    return this.target.queue.hasFlag(site, this.index);
  }

  isInstant(rate: number): boolean {
    return atLeast(rate, this.rules.instantThreshold);
  }

  /** Whether the reading of a site on a day comes with a false alarm, where it is neither flagged nor over the threshold on its own account. */
  hasFalseAlarm(site: number, takenOn: number): boolean {
    const { falseAlarmChance } = this.rules;
    const key = this.state.model.sites.key[site];
    return (
      uniform(key, this.falseAlarms.at(takenOn)) < falseAlarmChance &&
      !this.hasFlagged(site) &&
      !(this.has(site) && this.overThreshold[site])
    );
  }

  /** It ranks as the least rate that is flagged. */
  raiseFalseAlarm(site: number, day: number, threshold: number): void {
    this.flag(site, day, Math.min(threshold, this.rules.instantThreshold));
  }

  /** Adds a site, or updates its rate. */
  put(site: number, rate: number, overThreshold: boolean): void {
    if (!this.has(site)) {
      this.entered[this.entries] = site;
      this.place[site] = ++this.entries;
      this.size++;
    }
    this.rate[site] = rate;
    this.overThreshold[site] = overThreshold ? 1 : 0;
  }

  drop(site: number): void {
    if (!this.has(site)) return;
    this.entered[this.place[site] - 1] = -1;
    this.place[site] = 0;
    if (--this.size === 0) this.entries = 0;
  }

  /** Flags a site now, or updates the flag that stands. A flag where the follow-up is never deployed is dropped. */
  flag(site: number, day: number, rate: number): void {
    this.drop(site);
    if (!this.target.method.deployedAt[site]) return;
    const instant = this.isInstant(rate);
    if (!this.hasFlagged(site)) {
      this.state.logs[this.index].flags[day]++;
      this.state.journal?.flagged(site, this.index, day, rate, instant);
      this.onFlag?.(site);
    }
    const above = this.method.isFollowUp ? this.deadlinesFromAbove.get(site) : undefined;
    const deadline = Math.min(deadlineOf(this.method, day, rate), above ?? NEVER);
    this.target.queue.flag(site, this.index, this.rules.sortByRate ? rate : UNRANKED, instant, deadline);
  }

  withdrawFlag(site: number): void {
    this.target.queue.withdraw(site, this.index);
  }

  /** Once the pool has been held for its delay, flags its top share and empties it. */
  endDay(day: number): void {
    if (this.size === 0) this.openedOn = -1;
    else if (this.openedOn < 0) this.openedOn = day;
    if (this.openedOn < 0 || day < this.openedOn + this.rules.delay) return;
    const chosen = ceil(this.rules.proportion * this.size);
    if (chosen < this.size) this.passOverAllBut(chosen);
    this.openedOn = -1;
    for (let entry = 0; entry < this.entries; entry++) {
      const site = this.entered[entry];
      if (site < 0) continue;
      this.drop(site);
      if (this.overThreshold[site]) this.flag(site, day, this.rate[site]);
    }
  }

  private passOverAllBut(chosen: number): void {
    const candidates = this.entered.slice(0, this.entries).filter((site) => site >= 0);
    candidates.sort((a, b) => this.rate[b] - this.rate[a]);
    for (const site of candidates.slice(chosen)) this.overThreshold[site] = 0;
  }
}
