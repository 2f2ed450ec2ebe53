import { ints } from '../scratch.ts';

/** A binary heap of the indexes of `priority`, highest first, any of which can be moved or removed in place. */
export class Heap {
  private readonly items: Int32Array;
  private readonly position: Int32Array;
  private readonly priority: Float64Array;
  private readonly goesBefore: ((a: number, b: number) => boolean) | undefined;
  size = 0;

  /** `goesBefore` settles ties. Without it, the lower index goes first. */
  constructor(priority: Float64Array, goesBefore?: (a: number, b: number) => boolean) {
    this.items = ints(priority.length);
    this.position = ints(priority.length);
    this.priority = priority;
    this.goesBefore = goesBefore;
  }

  /** The first item. The heap must not be empty. */
  peek(): number {
    return this.items[0];
  }

  /** Removes the first item, and gives it. */
  take(): number {
    const first = this.peek();
    this.remove(first);
    return first;
  }

  add(item: number): void {
    this.settle(item, this.size++);
  }

  remove(item: number): void {
    const last = this.items[--this.size];
    if (last !== item) this.settle(last, this.position[item]);
  }

  /** Call after changing what an item is ordered by. */
  reorder(item: number): void {
    this.settle(item, this.position[item]);
  }

  isBefore(a: number, b: number): boolean {
    const { priority, goesBefore } = this;
    if (priority[a] !== priority[b]) return priority[a] > priority[b];
    return goesBefore ? goesBefore(a, b) : a < b;
  }

  private settle(item: number, from: number): void {
    const { items, size } = this;
    let hole = from;
    while (hole > 0 && this.isBefore(item, items[(hole - 1) >> 1])) hole = this.fill(hole, (hole - 1) >> 1);
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && this.isBefore(items[child + 1], items[child])) child++;
      if (!this.isBefore(items[child], item)) break;
      hole = this.fill(hole, child);
    }
    items[hole] = item;
    this.position[item] = hole;
  }

  private fill(hole: number, from: number): number {
    this.items[hole] = this.items[from];
    this.position[this.items[hole]] = hole;
    return from;
  }
}
