import type { Quantification } from '../model.ts';
import { pick, uniform } from '../random/keyed.ts';
import { normal } from '../random/tabulated.ts';

const NONE = new Float64Array(0);

/** Errors are in percent. These two are the ends of the 95% interval, taken as two standard deviations. */
export const normalError = (low: number, high: number): Quantification => ({
  centre: 1 + (low + high) / 200,
  spread: (high - low) / 400,
  isNormal: true,
  samples: NONE,
});

export const uniformError = (low: number, high: number): Quantification => ({
  centre: 1 + low / 100,
  spread: (high - low) / 100,
  isNormal: false,
  samples: NONE,
});

export const sampledError = (samples: Float64Array): Quantification => ({
  centre: 1,
  spread: 0.01,
  isNormal: false,
  samples,
});

const otherDraw = (samples: Float64Array, key: number, salt: number) =>
  samples.length > 0 ? pick(samples, key, salt) : uniform(key, salt);

/** What a sensor reports for a true rate. */
export function measure(error: Quantification, rate: number, key: number, salt: number): number {
  let factor = error.centre;
  if (error.spread > 0)
    factor += error.spread * (error.isNormal ? normal(key, salt) : otherDraw(error.samples, key, salt));
  return factor > 0 ? rate * factor : 0;
}

/** Beyond the farthest normal draw that `uniform` can lead to. */
const MOST_DEVIATIONS = 6.4;

/** No measured rate is more than this many times the true one. */
export function largestFactor({ centre, spread, isNormal, samples }: Quantification): number {
  const largestDraw = isNormal ? MOST_DEVIATIONS : samples.reduce((most, error) => Math.max(most, error), 1);
  return Math.max(0, centre + spread * largestDraw);
}
