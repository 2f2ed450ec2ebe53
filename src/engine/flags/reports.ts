/** Readings on their way to the operator, in the order taken. */
export class Reports {
  readonly site: number[] = [];
  readonly day: number[] = [];
  readonly rate: number[] = [];
  private first = 0;
  private end = 0;

  get isEmpty(): boolean {
    return this.first === this.end;
  }

  add(site: number, day: number, rate: number): void {
    const place = this.end++;
    this.site[place] = site;
    this.day[place] = day;
    this.rate[place] = rate;
  }

  /** Removes the next one if it was taken by `day`, and gives its place, which holds it until the next call. Else -1. */
  take(day: number): number {
    if (!this.isEmpty && this.day[this.first] <= day) return this.first++;
    if (2 * this.first > this.end) this.moveUp();
    return -1;
  }

  private moveUp(): void {
    const { first, end } = this;
    this.first = this.end = 0;
    for (let place = first; place < end; place++)
      this.add(this.site[place], this.day[place], this.rate[place]);
  }
}
