import type { Method } from '../model.ts';
import { Stream, uniform } from '../random/keyed.ts';
import type { ProgramState } from '../state/program-state.ts';
import type { FlagPool } from './flag-pool.ts';

/** A round of a screening method's sites, for one that must make a least number of follow-ups in each. */
export class Round {
  private readonly keys: Int32Array;
  private readonly least: number;
  private readonly siteCount: number;
  private readonly canFollowUp: Uint8Array;
  private readonly pool: FlagPool;
  private readonly ties: Stream;
  private readonly rates = new Map<number, number>();
  private readonly flagged = new Set<number>();
  private readings = 0;
  private isOver = false;

  constructor(state: ProgramState, method: Method, followUp: Method, pool: FlagPool) {
    this.keys = state.model.sites.key;
    this.least = method.flagRules.leastPerRound;
    this.siteCount = method.deployedAt.filter(Boolean).length;
    this.canFollowUp = followUp.deployedAt;
    this.pool = pool;
    this.ties = new Stream(state.model.info.seed, state.simulation, 'extra follow-up');
    pool.onFlag = (site) => this.flagged.add(site);
  }

  /** A reading has arrived. One that has gone stale has no rate, and calls for no follow-up. */
  read(site: number, rate: number | undefined): void {
    this.readings++;
    if (rate !== undefined && this.canFollowUp[site]) this.rates.set(site, rate);
  }

  /** It is over when every site has been read, or no more readings are coming. The pool's own flags come first. */
  endDay(day: number, isMoreComing: boolean): void {
    this.isOver ||= this.readings >= this.siteCount || (this.readings > 0 && !isMoreComing);
    if (!this.isOver || this.pool.size > 0) return;
    const salt = this.ties.at(day);
    const tie = (site: number) => uniform(this.keys[site], salt);
    const extra = [...this.rates]
      .filter(([site]) => !this.flagged.has(site) && !this.pool.hasFlagged(site))
      .sort(([a, rateOfA], [b, rateOfB]) => rateOfB - rateOfA || tie(a) - tie(b))
      .slice(0, Math.max(0, this.least - this.flagged.size));
    for (const [site, rate] of extra) this.pool.flag(site, day, rate);
    this.rates.clear();
    this.flagged.clear();
    this.readings = 0;
    this.isOver = false;
  }
}
