import { randomLcg, randomNormal, randomUniform } from 'd3-random';

export interface Field {
  seed: number;
  prefix: string;
  /** How many sites there are of each type. */
  types: Record<string, number>;
  /** The latitude and longitude of each cluster of sites, and their spread around it in degrees. */
  clusters: [number, number][];
  spread: number;
}

/** A sites table of made-up positions, as CSV. */
export function sitesCsv({ seed, prefix, types, clusters, spread }: Field): string {
  const random = randomLcg(seed);
  const offset = randomNormal.source(random)(0, spread);
  const cluster = randomUniform.source(random)(clusters.length);
  const rows = Object.entries(types)
    .flatMap(([type, count]) => Array<string>(count).fill(type))
    .map((type, index) => {
      const [latitude, longitude] = clusters[Math.floor(cluster())].map((degrees) =>
        (degrees + offset()).toFixed(4),
      );
      return `${prefix}-${String(index + 1).padStart(3, '0')},${latitude},${longitude},${type}\n`;
    });
  return `site_ID,lat,lon,site_type\n${rows.join('')}`;
}
