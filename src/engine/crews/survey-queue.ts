/** The sites that a method's crews are to survey. In a working day each is taken once, then settled one way. */
export interface SurveyQueue {
  /** The next site in order, or -1. */
  take(): number;
  /** The site was not completed today. It keeps its place, or moves ahead if its survey has begun. */
  keep(site: number, begun: boolean): void;
  complete(site: number, day: number): void;
  /** Puts the kept sites back. */
  endDay(): void;
}
