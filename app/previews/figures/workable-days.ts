import { NOT_DEPLOYED, WORKING, type Period, type WorkCalendars } from '../../../src/engine/model.ts';

export interface WorkableDays {
  /** From January. Undefined for a month in which the method is never deployed. */
  byMonth: (number | undefined)[];
  overall: number | undefined;
}

/** Of the days on which a method is deployed at a site, the share that weather allows, over all sites and years. */
export function workableDays({ count, ofSite, state }: WorkCalendars, period: Period): WorkableDays {
  const sites = new Float64Array(count);
  for (const calendar of ofSite) sites[calendar]++;
  const deployed = new Float64Array(12);
  const working = new Float64Array(12);
  for (let day = 0; day < period.dayCount; day++) {
    const month = period.monthOf[day] - 1;
    for (let calendar = 0; calendar < count; calendar++) {
      const today = state[day * count + calendar];
      if (today !== NOT_DEPLOYED) deployed[month] += sites[calendar];
      if (today === WORKING) working[month] += sites[calendar];
    }
  }
  const share = (part: number, whole: number) => (whole > 0 ? part / whole : undefined);
  const total = (months: Float64Array) => months.reduce((sum, days) => sum + days);
  return {
    byMonth: Array.from(deployed, (days, month) => share(working[month], days)),
    overall: share(total(working), total(deployed)),
  };
}
