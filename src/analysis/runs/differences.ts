/** The gap between a true and an estimated amount, in percent of their mean. */
export const percentDifference = (actual: number, estimated: number): number =>
  (200 * Math.abs(estimated - actual)) / (estimated + actual);

/** How far an estimate is above the true amount, in percent of that. */
export const relativeDifference = (actual: number, estimated: number): number =>
  (100 * (estimated - actual)) / actual;
