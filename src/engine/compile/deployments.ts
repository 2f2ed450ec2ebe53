import type { Timeline } from '../world/period.ts';

/** The months and years in which a method works at some sites. */
export interface Season {
  months: readonly number[];
  /** Absent for every year. */
  years: readonly number[] | undefined;
  /** Pairs of bearings that the wind must blow from. Absent for any. */
  sectors?: readonly number[];
  /** For each simulated day: whether the method works then. */
  isOpen: Uint8Array;
}

/** Where and when a method works. */
export interface Deployments {
  /** The first is that of sites where the method never works. */
  seasons: Season[];
  seasonOfSite: Int32Array;
  deployedAt: Uint8Array;
}

function season(timeline: Timeline, months: readonly number[], years: readonly number[] | undefined): Season {
  const hasYear = timeline.years.map((year) => years?.includes(year) ?? true);
  const isOpen = timeline.monthOf.map((month, day) =>
    Number(months.includes(month) && hasYear[timeline.yearOf[day]]),
  );
  return { months, years, isOpen };
}

export interface SiteTerms {
  isDeployed(site: number): boolean;
  months(site: number): readonly number[];
  years(site: number): readonly number[] | undefined;
  sectors(site: number): readonly number[] | undefined;
}

/** A site whose months and years miss the whole period counts as one where the method is not deployed. */
export function compileDeployments(timeline: Timeline, siteCount: number, terms: SiteTerms): Deployments {
  const seasons = [season(timeline, [], [])];
  const known = new Map<string, number>();
  let last: Partial<Season> & { index: number } = { index: 0 };
  const seasonOfSite = new Int32Array(siteCount).map((_, site) => {
    if (!terms.isDeployed(site)) return 0;
    const [months, years, sectors] = [terms.months(site), terms.years(site), terms.sectors(site)];
    if (months === last.months && years === last.years && sectors === last.sectors) return last.index;
    const identity = `${months.join()} ${years?.join()} ${sectors?.join()}`;
    if (!known.has(identity)) {
      const found = { ...season(timeline, months, years), sectors };
      known.set(identity, found.isOpen.includes(1) ? seasons.push(found) - 1 : 0);
    }
    last = { months, years, sectors, index: known.get(identity) ?? 0 };
    return last.index;
  });
  return { seasons, seasonOfSite, deployedAt: Uint8Array.from(seasonOfSite, (index) => Number(index > 0)) };
}
