/** The readings of one day, in the order taken. */
export interface DayOfReports {
  count: number;
  site: Int32Array;
  rate: Float64Array;
}

/** Readings on their way to the operator, held for the reporting delay. */
export class Reports {
  private readonly days: DayOfReports[];

  constructor(reportingDelay: number) {
    this.days = Array.from({ length: reportingDelay + 1 }, () => ({
      count: 0,
      site: new Int32Array(8),
      rate: new Float64Array(8),
    }));
  }

  /** The readings taken on a day. Whoever acts on them sets `count` back to 0. */
  takenOn(day: number): DayOfReports {
    return this.days[day % this.days.length];
  }
}

export function addReport(reports: DayOfReports, site: number, rate: number): void {
  if (reports.count === reports.site.length) {
    const { site: sites, rate: rates } = reports;
    (reports.site = new Int32Array(2 * sites.length)).set(sites);
    (reports.rate = new Float64Array(2 * rates.length)).set(rates);
  }
  reports.site[reports.count] = site;
  reports.rate[reports.count++] = rate;
}
