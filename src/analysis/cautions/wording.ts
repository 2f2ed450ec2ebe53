import { grouped } from '../../common/wording.ts';

/** A share from 0 to 1, with a decimal only where it is small. */
export const percent = (share: number): string => `${grouped(100 * share, share < 0.095 ? 1 : 0)}%`;

/** With no more digits than a mean over simulations deserves. */
export const about = (value: number): string =>
  grouped(value < 10 ? Number(value.toPrecision(2)) : Math.round(value));
