import { atLeast } from '../../common/rounding.ts';
import { NEVER, type Method } from '../model.ts';

/** The day by which a method's own delay has a rate repaired, counting from `day`. `NEVER` if it has none. */
export function deadlineOf({ repairDelays }: Method, day: number, rate: number): number {
  if (!repairDelays) return NEVER;
  return day + repairDelays.days[repairDelays.rates.findLastIndex((least) => atLeast(rate, least)) + 1];
}
