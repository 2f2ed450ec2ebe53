import { bisectRight, greatest } from 'd3-array';
import type { Method } from '../model.ts';
import { Stream, uniform } from '../random/keyed.ts';
import type { ProgramState } from '../state/program-state.ts';
import type { FlagPool } from './flag-pool.ts';

/** For a screening method that must make a least number of follow-ups in each round: from one due date to the next. */
export class Round {
  private readonly keys: Int32Array;
  private readonly least: number;
  private readonly begins: Int32Array;
  private readonly canFollowUp: Uint8Array;
  private readonly pool: FlagPool;
  private readonly ties: Stream;
  private readonly rates = new Map<number, number>();
  private readonly flagged = new Set<number>();
  private number = 0;

  constructor(state: ProgramState, method: Method, followUp: Method, pool: FlagPool) {
    this.keys = state.model.sites.key;
    this.least = method.flagRules.leastPerRound;
    // Where sites differ, those that are screened most often set the pace.
    this.begins =
      greatest(method.fieldwork?.schedules?.all ?? [], ({ dueOn }) => dueOn.length)?.dueOn ??
      new Int32Array();
    this.canFollowUp = followUp.deployedAt;
    this.pool = pool;
    this.ties = new Stream(state.model.info.seed, state.simulation, 'extra follow-up');
    pool.onFlag = (site) => this.flagged.add(site);
  }

  /** Call before a reading is acted on. The first of a new round ends the last. */
  beginDay(day: number, takenOn: number): void {
    const number = bisectRight(this.begins, takenOn);
    if (number === this.number) return;
    this.makeUp(day);
    this.flagged.clear();
    this.number = number;
  }

  read(site: number, rate: number): void {
    if (this.canFollowUp[site]) this.rates.set(site, rate);
  }

  /** Flags the highest of the readings not yet considered, as far as the round lacks flags. */
  makeUp(day: number): void {
    const salt = this.ties.at(day);
    const tie = (site: number) => uniform(this.keys[site], salt);
    const extra = [...this.rates]
      .filter(([site]) => !this.flagged.has(site) && !this.pool.hasFlagged(site))
      .sort(([a, rateOfA], [b, rateOfB]) => rateOfB - rateOfA || tie(a) - tie(b))
      .slice(0, Math.max(0, this.least - this.flagged.size));
    for (const [site, rate] of extra) this.pool.flag(site, day, rate);
    this.rates.clear();
  }
}
