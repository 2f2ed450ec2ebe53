import { normalQuantile } from '../../engine/random/normal.ts';

/** From here up the expansion is good to six digits, far into the tail. */
const EXPANSION_FROM = 40;

/** The chance that |T| is below √df tan(angle). For whole degrees of freedom it is a finite sum. */
function centralChance(angle: number, df: number): number {
  const cos = Math.cos(angle);
  const odd = df % 2;
  let total = 0;
  for (let power = odd, term = odd ? cos : 1; power <= df - 2; power += 2) {
    total += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  total *= Math.sin(angle);
  return odd ? (2 / Math.PI) * (angle + total) : total;
}

/** The value that Student's t, with `df` degrees of freedom, exceeds with chance `tail`. */
export function studentCritical(tail: number, df: number): number {
  if (df >= EXPANSION_FROM) {
    const z = -normalQuantile(tail);
    const q = z * z;
    const terms = [
      1,
      (q + 1) / 4,
      ((5 * q + 16) * q + 3) / 96,
      (((3 * q + 19) * q + 17) * q - 15) / 384,
      ((((79 * q + 776) * q + 1482) * q - 1920) * q - 945) / 92160,
    ];
    return z * terms.reduceRight((rest, term) => term + rest / df);
  }
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < 50; step++) {
    const angle = (low + high) / 2;
    if (centralChance(angle, df) < 1 - 2 * tail) low = angle;
    else high = angle;
  }
  return Math.sqrt(df) * Math.tan(low);
}
