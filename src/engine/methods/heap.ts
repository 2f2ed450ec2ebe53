/** A binary heap of the numbers below `capacity`, any of which can be moved or removed in place. */
export class Heap {
  private readonly items: Int32Array;
  private readonly position: Int32Array;
  private readonly goesBefore: (a: number, b: number) => boolean;
  size = 0;

  constructor(capacity: number, goesBefore: (a: number, b: number) => boolean) {
    this.items = new Int32Array(capacity);
    this.position = new Int32Array(capacity);
    this.goesBefore = goesBefore;
  }

  /** The first item. The heap must not be empty. */
  peek(): number {
    return this.items[0];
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

  private settle(item: number, from: number): void {
    const { items, size, goesBefore } = this;
    let hole = from;
    while (hole > 0 && goesBefore(item, items[(hole - 1) >> 1])) hole = this.fill(hole, (hole - 1) >> 1);
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && goesBefore(items[child + 1], items[child])) child++;
      if (!goesBefore(items[child], item)) break;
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
