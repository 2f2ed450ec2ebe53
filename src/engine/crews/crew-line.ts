import { ints } from '../scratch.ts';
import { Heap } from './heap.ts';

/**
 * The crews that can take another site, by the time that they have left. A crew that has just worked most often
 * has the least, and joins the back of a plain line. Only the others need a heap.
 */
export class CrewLine {
  private readonly line: Int32Array;
  private readonly others: Heap;
  private front = 0;
  private back = 0;
  private inLine = 0;

  constructor(minutesLeft: Float64Array) {
    this.line = ints(minutesLeft.length);
    this.others = new Heap(minutesLeft);
  }

  get isEmpty(): boolean {
    return this.inLine + this.others.size === 0;
  }

  clear(): void {
    this.inLine = this.others.size = 0;
  }

  add(crew: number): void {
    const { line, others } = this;
    if (this.inLine > 0 && others.isBefore(crew, line[this.back])) return others.add(crew);
    this.back = this.after(this.back);
    line[this.back] = crew;
    if (this.inLine++ === 0) this.front = this.back;
  }

  /** Removes the crew with the most time left. There must be one. */
  take(): number {
    const { others } = this;
    const first = this.line[this.front];
    if (others.size > 0 && (this.inLine === 0 || others.isBefore(others.peek(), first))) return others.take();
    this.front = this.after(this.front);
    this.inLine--;
    return first;
  }

  private after(place: number): number {
    return place + 1 === this.line.length ? 0 : place + 1;
  }
}
