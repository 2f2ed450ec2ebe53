/** Inputs past these are refused before memory is taken for them. Each is above real use. */
export const LIMITS = {
  /** The size of any number, so that no product of inputs overflows. */
  number: 1e100,
  years: 100,
  simulations: 100_000,
  programs: 200,
  methodsPerProgram: 30,
  tableRows: 1_000_000,
  tableColumns: 1_000,
  tableCells: 20_000_000,
  tableBytes: 200_000_000,
  components: 50_000_000,
  groupsPerSite: 10_000,
  /** Sources of runs of like components, over all the distinct ways in which sites are built. */
  distinctSources: 10_000_000,
  /** Days × distinct pairs of deployment period and weather cell, for one method. */
  calendarDays: 500_000_000,
  /** Expected in one simulation. */
  emissions: 40_000_000,
  /** Sites × days of a monitor's longest rolling window and reporting delay. */
  monitorReadings: 100_000_000,
  parameterFileBytes: 2_000_000,
  parameterNesting: 20,
  parameterAliases: 100,
  unpackedZipBytes: 2_000_000_000,
} as const;

/** Fewer than this give intervals that cannot be relied on. */
export const ADVISED_SIMULATIONS = 50;
