import { SLACK } from '../../common/rounding.ts';

/** What is left of a rate once the site's routine emissions are taken off. */
export const aboveBaseline = (rate: number, baseline: number): number =>
  rate > baseline * (1 + SLACK) ? rate - baseline : 0;
