import { type Endpoint, type Remote, transfer, wrap } from 'comlink';
import { nextTask } from '../../common/pace.ts';
import type { TaskServer } from '../tasks/serve-tasks.ts';
import type { ArgumentsOf, ResultOf, SharedOf, TaskName } from '../tasks/tasks.ts';
import { parcelOf } from './parcel.ts';

/** Starts a Web Worker or a worker thread. A call to a dead one never settles, so its death must be told. */
export type StartWorker = (onDeath: (reason: string) => void) => { endpoint: Endpoint; terminate(): void };

export interface CallOptions {
  /** Aborting rejects the call at once with the signal's reason, and stops the worker that has it. */
  signal?: AbortSignal;
  /** Keeps the call to the pool's first so many workers. */
  mostWorkers?: number;
}

interface Job extends CallOptions {
  shared: unknown;
  task: TaskName;
  args: unknown;
  hasKilledWorker: boolean;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

interface Worker {
  server: Remote<TaskServer>;
  terminate(): void;
  shared: unknown;
  /** The one that is running, then any sent ahead. */
  jobs: Job[];
}

/** Runs tasks on workers, which start when first needed. A task whose worker dies is tried once more. */
export class Pool {
  readonly size: number;
  private readonly start: StartWorker;
  private readonly workers: (Worker | undefined)[];
  private readonly watched = new WeakSet<AbortSignal>();
  private waiting: Job[] = [];
  private isResting = false;

  constructor(start: StartWorker, size: number) {
    this.size = Math.max(1, size);
    this.start = start;
    this.workers = Array.from({ length: this.size }, () => undefined);
  }

  /** Starts workers ahead of their first task. */
  warm(count = this.size): void {
    for (let slot = 0; slot < Math.min(count, this.size); slot++) this.workerAt(slot);
  }

  /** `shared`, most often the model, is copied to a worker once for all the calls in a row that give the same object. */
  call<N extends TaskName>(shared: SharedOf<N>, task: N, args: ArgumentsOf<N>, options: CallOptions = {}) {
    return new Promise<ResultOf<N>>((resolve, reject) => {
      if (options.signal) this.watch(options.signal);
      this.waiting.push({ ...options, shared, task, args, hasKilledWorker: false, resolve, reject });
      this.dispatch();
    });
  }

  /** Stops every worker, and rejects the calls under way. */
  close(): void {
    this.abandon(() => true, new Error('The worker pool was closed.'));
    this.workers.forEach((_, slot) => this.stop(slot));
  }

  private watch(signal: AbortSignal): void {
    signal.throwIfAborted();
    if (this.watched.has(signal)) return;
    this.watched.add(signal);
    signal.addEventListener('abort', () => this.abandon((job) => job.signal === signal, signal.reason));
  }

  private abandon(isAbandoned: (job: Job) => boolean, reason: unknown): void {
    this.workers.forEach((worker, slot) => worker?.jobs.some(isAbandoned) && this.stop(slot));
    for (const job of this.waiting.filter(isAbandoned)) job.reject(reason);
    this.waiting = this.waiting.filter((job) => !isAbandoned(job));
    this.dispatch();
  }

  /** Ends a worker, and puts its jobs back at the front of the queue. */
  private stop(slot: number): void {
    const worker = this.workers[slot];
    this.workers[slot] = undefined;
    this.waiting.unshift(...(worker?.jobs ?? []));
    worker?.terminate();
  }

  private onDeath(slot: number, reason: string): void {
    const running = this.workers[slot]?.jobs[0];
    if (running?.hasKilledWorker) {
      this.workers[slot]?.jobs.shift();
      running.reject(
        new Error(
          `A worker stopped twice on the same work (${reason}). If memory is short, use fewer workers or sites.`,
        ),
      );
    } else if (running) running.hasKilledWorker = true;
    this.stop(slot);
    this.dispatch();
  }

  /** While plenty waits, each worker is sent one job ahead, so that it need not idle until this thread is free. */
  private dispatch(): void {
    for (let depth = 0; depth < 2; depth++) {
      for (let slot = 0; slot < this.size && this.waiting.length > depth * this.size; slot++) {
        if (this.isResting) return;
        if ((this.workers[slot]?.jobs.length ?? 0) !== depth) continue;
        const next = this.waiting.findIndex(({ mostWorkers = Infinity }) => slot < mostWorkers);
        if (next >= 0) this.send(slot, this.waiting.splice(next, 1)[0]);
      }
    }
  }

  private send(slot: number, job: Job): void {
    let worker: Worker;
    try {
      worker = this.workerAt(slot);
    } catch (error) {
      return job.reject(error);
    }
    const buffers: ArrayBuffer[] = [];
    const shared =
      worker.shared === job.shared ? undefined : transfer({ value: parcelOf(job.shared, buffers) }, buffers);
    worker.shared = job.shared;
    worker.jobs.push(job);
    const settle = (finish: (outcome: unknown) => void) => (outcome: unknown) => {
      if (this.workers[slot] !== worker) return;
      worker.jobs.splice(worker.jobs.indexOf(job), 1);
      finish(outcome);
      this.dispatch();
    };
    const fail = (error: unknown) => {
      // The shared value may be what could not be sent.
      worker.shared = undefined;
      job.reject(error);
    };
    const post = () =>
      void worker.server.run(job.task, job.args, shared).then(settle(job.resolve), settle(fail));
    if (buffers.length === 0) post();
    else void this.postBetweenRests(post);
  }

  /** A large value is slow both to copy and to post, so this thread has a turn after each. Other jobs wait. */
  private async postBetweenRests(post: () => void): Promise<void> {
    this.isResting = true;
    await nextTask();
    post();
    await nextTask();
    this.isResting = false;
    this.dispatch();
  }

  private workerAt(slot: number): Worker {
    const existing = this.workers[slot];
    if (existing) return existing;
    const { endpoint, terminate } = this.start((reason) => {
      if (this.workers[slot] === worker) this.onDeath(slot, reason);
    });
    const worker: Worker = { server: wrap<TaskServer>(endpoint), terminate, shared: undefined, jobs: [] };
    return (this.workers[slot] = worker);
  }
}
