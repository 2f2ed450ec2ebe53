/** The upper ends of the classes of leak size, in kg/h. The last class has none. */
export const SIZE_LIMITS_KG_PER_HOUR = [0.1, 0.3, 1, 3, 10, 30, 100];

/** `found`: tagged or recorded at its component. `screened`: only detected at a coarser scale. */
export const FATES = ['found', 'screened', 'missed'] as const;
export type Fate = (typeof FATES)[number];

export const SITE_TOTALS = ['emittedKg', 'mitigatedKg', 'leaks', 'repairs', 'surveys', 'flags'] as const;

/** Why one program performs as it does. Every number is a sum over `simulations`. */
export interface Insights {
  simulations: number;
  /** How many leaks were repaired at each age in days, of those that both began and were repaired in the period. */
  repairsByAge: number[];
  /** For each class of size. */
  bySize: { leaks: number[]; mitigatedKg: number[] } & Record<Fate, number[]>;
  /** For each of the program's methods: the leaks that it detected first, their mitigation, and the leaks that it marked. */
  byMethod: { detected: number[]; mitigatedKg: number[]; marked: number[] };
  /** For each site of the model. `surveys` are those by crews. */
  bySite: Record<(typeof SITE_TOTALS)[number], Float64Array>;
}

function addColumns<T extends Record<string, number[] | Float64Array>>(a: T, b: T): T {
  const sums = Object.keys(a).map((name) => [name, a[name].map((value, i) => value + b[name][i])]);
  return Object.fromEntries(sums) as T;
}

export function addInsights(a: Insights, b: Insights): Insights {
  const length = Math.max(a.repairsByAge.length, b.repairsByAge.length);
  return {
    simulations: a.simulations + b.simulations,
    repairsByAge: Array.from({ length }, (_, age) => (a.repairsByAge[age] ?? 0) + (b.repairsByAge[age] ?? 0)),
    bySize: addColumns(a.bySize, b.bySize),
    byMethod: addColumns(a.byMethod, b.byMethod),
    bySite: addColumns(a.bySite, b.bySite),
  };
}

/** The least age in days by which `share` of the repairs were made; NaN with none. */
export function repairAge({ repairsByAge }: Insights, share: number): number {
  let toGo = share * repairsByAge.reduce((total, count) => total + count, 0);
  return toGo > 0 ? repairsByAge.findIndex((count) => (toGo -= count) <= 0) : NaN;
}

/** The sites that emit most, largest first. */
export function topSites({ bySite: { emittedKg } }: Insights, count: number): number[] {
  const least = emittedKg.toSorted().at(-count) ?? 0;
  const sites: number[] = [];
  emittedKg.forEach((kg, site) => kg > 0 && kg >= least && sites.push(site));
  return sites.sort((a, b) => emittedKg[b] - emittedKg[a]).slice(0, count);
}
