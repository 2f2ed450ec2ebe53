import { Heap } from '../crews/heap.ts';
import type { SurveyQueue } from '../crews/survey-queue.ts';
import { NEVER } from '../model.ts';
import { bytes, floats, ints } from '../scratch.ts';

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
  /** For each method that has flagged, its own flag of each site. */
  private readonly flagsOf: { rank: Float64Array; isInstant: Uint8Array; deadline?: Int32Array }[] = [];
  private readonly urgency: Float64Array;
  private readonly rank: Float64Array;
  private readonly ticket: Float64Array;
  private readonly heap: Heap;
  private readonly kept: number[] = [];
  /** How many times a site has joined the queue. */
  tickets = 0;
  /** The earliest day by which the flags of the site last completed ask for its repairs, or `NEVER`. */
  deadline = NEVER;
  private hasDeadlines = false;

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

  /** How many of the first `tickets` sites to join the queue are still in it. */
  stillWaiting(tickets: number): number {
    return this.flaggedBy.reduce((sum, by, site) => sum + Number(by !== 0 && this.ticket[site] < tickets), 0);
  }

  hasFlag(site: number, method: number): boolean {
    return (this.flaggedBy[site] & (1 << method)) !== 0;
  }

  /** Adds a flag, or updates the rank of one that stands. An instant flag stays so, and a deadline only comes nearer. */
  flag(site: number, method: number, rank: number, instant: boolean, deadline = NEVER): void {
    const { flaggedBy } = this;
    const own = (this.flagsOf[method] ??= {
      rank: floats(flaggedBy.length),
      isInstant: bytes(flaggedBy.length),
    });
    if (deadline < NEVER || own.deadline) this.noteDeadline(site, method, deadline);
    own.rank[site] = rank;
    own.isInstant[site] = Number(instant || (this.hasFlag(site, method) && own.isInstant[site] === 1));
    const isNew = flaggedBy[site] === 0;
    flaggedBy[site] |= 1 << method;
    if (!isNew) return this.reorder(site);
    this.urgency[site] = instant ? INSTANT : ORDINARY;
    this.rank[site] = rank;
    this.ticket[site] = this.tickets++;
    this.heap.add(site);
  }

  /** Does nothing once the survey has begun. */
  withdraw(site: number, method: number): void {
    if (this.urgency[site] === BEGUN) return;
    this.flaggedBy[site] &= ~(1 << method);
    if (this.flaggedBy[site] === 0) this.heap.remove(site);
    else this.reorder(site);
  }

  take(): number {
    return this.heap.size === 0 ? -1 : this.heap.take();
  }

  keep(site: number, begun: boolean): void {
    if (begun) this.urgency[site] = BEGUN;
    this.kept.push(site);
  }

  complete(site: number): void {
    if (this.hasDeadlines) this.deadline = this.deadlineAt(site);
    this.flaggedBy[site] = 0;
  }

  endDay(): void {
    for (const site of this.kept) this.heap.add(site);
    this.kept.length = 0;
  }

  private noteDeadline(site: number, method: number, deadline: number): void {
    const deadlines = (this.flagsOf[method].deadline ??= ints(this.flaggedBy.length).fill(NEVER));
    deadlines[site] = Math.min(deadline, this.hasFlag(site, method) ? deadlines[site] : NEVER);
    this.hasDeadlines = true;
  }

  private deadlineAt(site: number): number {
    return this.flagsOf.reduce(
      (earliest, own, method) =>
        Math.min(earliest, (this.hasFlag(site, method) ? own.deadline?.[site] : NEVER) ?? NEVER),
      NEVER,
    );
  }

  /** A site has the highest rank and urgency among the flags that stand. */
  private reorder(site: number): void {
    let urgency = this.urgency[site] === BEGUN ? BEGUN : ORDINARY;
    let rank = UNRANKED;
    for (let method = 0; method < this.flagsOf.length; method++) {
      if (!this.hasFlag(site, method)) continue;
      rank = Math.max(rank, this.flagsOf[method].rank[site]);
      if (this.flagsOf[method].isInstant[site]) urgency = Math.max(urgency, INSTANT);
    }
    this.urgency[site] = urgency;
    this.rank[site] = rank;
    this.heap.reorder(site);
  }
}
