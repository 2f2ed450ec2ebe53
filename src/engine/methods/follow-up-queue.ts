import { floats, ints } from '../scratch.ts';
import { Heap } from './heap.ts';
import type { SurveyQueue } from './survey-queue.ts';

const ORDINARY = 0;
const INSTANT = 1;
const BEGUN = 2;

/** The rank of a site flagged by a method that does not sort by rate: after every site that has a rate. */
export const UNRANKED = -1;

/**
 * The sites flagged for one follow-up method, each at most once: unfinished surveys, then instant flags, then
 * the rest; within a class by falling rank, then first come, first served. Several methods may have flagged a
 * site, and each can withdraw only its own flag.
 */
export class FollowUpQueue implements SurveyQueue {
  /** For each site, a bit for each method whose flag stands. */
  private readonly flaggedBy: Int32Array;
  private readonly urgency: Float64Array;
  private readonly rank: Float64Array;
  private readonly ticket: Float64Array;
  private readonly heap: Heap;
  private readonly kept: number[] = [];
  private tickets = 0;

  constructor(siteCount: number) {
    this.urgency = floats(siteCount);
    const rank = (this.rank = floats(siteCount));
    const ticket = (this.ticket = floats(siteCount));
    this.flaggedBy = ints(siteCount);
    this.heap = new Heap(this.urgency, (a, b) =>
      rank[a] === rank[b] ? ticket[a] < ticket[b] : rank[a] > rank[b],
    );
  }

  get size(): number {
    return this.heap.size;
  }

  hasFlag(site: number, method: number): boolean {
    return (this.flaggedBy[site] & (1 << method)) !== 0;
  }

  /** Adds a flag, or updates one that stands. A site that several methods flagged keeps its highest rank. */
  flag(site: number, method: number, rank: number, instant: boolean): void {
    const others = this.flaggedBy[site] & ~(1 << method);
    const isNew = this.flaggedBy[site] === 0;
    this.flaggedBy[site] |= 1 << method;
    this.urgency[site] = Math.max(isNew ? ORDINARY : this.urgency[site], instant ? INSTANT : ORDINARY);
    this.rank[site] = others === 0 ? rank : Math.max(rank, this.rank[site]);
    if (isNew) {
      this.ticket[site] = this.tickets++;
      this.heap.add(site);
    } else {
      this.heap.reorder(site);
    }
  }

  /** Does nothing once the survey has begun. */
  withdraw(site: number, method: number): void {
    if (this.urgency[site] === BEGUN) return;
    this.flaggedBy[site] &= ~(1 << method);
    if (this.flaggedBy[site] === 0) this.heap.remove(site);
  }

  take(): number {
    return this.heap.size === 0 ? -1 : this.heap.take();
  }

  keep(site: number, begun: boolean): void {
    if (begun) this.urgency[site] = BEGUN;
    this.kept.push(site);
  }

  complete(site: number): void {
    this.flaggedBy[site] = 0;
  }

  endDay(): void {
    for (const site of this.kept) this.heap.add(site);
    this.kept.length = 0;
  }
}
