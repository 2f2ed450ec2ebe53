/** The figures of US EPA's rule for alternative monitoring, 40 CFR 60.5398b in subpart OOOOb. Rates are in kg/h. */

export interface Screening {
  perYear: number;
  /** The rate that must be detected 90% of the time. */
  limit: number;
  withAnnualOgi?: true;
}

/** Each required program, with the screenings that may stand in for it. */
export const EPA_REFERENCES = {
  quarterly: {
    surveysPerYear: 4,
    screenings: [
      { perYear: 4, limit: 1 },
      { perYear: 6, limit: 2 },
      { perYear: 12, limit: 5 },
      { perYear: 6, limit: 10, withAnnualOgi: true },
      { perYear: 12, limit: 15, withAnnualOgi: true },
    ],
  },
  semiannual: {
    surveysPerYear: 2,
    screenings: [
      { perYear: 2, limit: 1 },
      { perYear: 3, limit: 2 },
      { perYear: 4, limit: 5 },
      { perYear: 3, limit: 10, withAnnualOgi: true },
      { perYear: 4, limit: 15, withAnnualOgi: true },
      { perYear: 6, limit: 15 },
    ],
  },
} satisfies Record<string, { surveysPerYear: number; screenings: Screening[] }>;

export type EpaReference = keyof typeof EPA_REFERENCES;

export const EPA_RESULTS_DAYS = 5;
export const EPA_REPAIR_DAYS = 30;
export const EPA_MONITOR_LIMIT = 0.4;

/** The means above a site's baseline at which a continuous monitor calls for action. */
export const EPA_ACTION_LEVELS = {
  wellheadOnly: { over7Days: 15, over90Days: 1.2 },
  other: { over7Days: 21, over90Days: 1.6 },
};
