import type { FamilyName } from '../../../src/engine/random/families.ts';

/** Each distribution's everyday name, and its form. x is the rate divided by the scale. */
export const DISTRIBUTIONS: Record<FamilyName, { label: string; form: string }> = {
  lognorm: {
    label: 'Lognormal',
    form: 'μ and σ are the mean and the standard deviation of the natural log of the rate. The median is exp(μ).',
  },
  expon: { label: 'Exponential', form: 'The scale is the mean rate.' },
  gamma: { label: 'Gamma', form: 'The mean rate is the scale times the shape a.' },
  weibull_min: { label: 'Weibull', form: 'The share above a rate is exp(−(rate / scale)^c).' },
  invweibull: { label: 'Fréchet', form: 'The share below a rate is exp(−(rate / scale)^−c).' },
  pareto: {
    label: 'Pareto',
    form: 'The scale is the smallest rate. The share above a rate is (rate / scale)^−b.',
  },
  lomax: { label: 'Lomax', form: 'The share above a rate is (1 + rate / scale)^−c.' },
  genpareto: {
    label: 'Generalised Pareto',
    form: 'The share above a rate is (1 + c × rate / scale)^(−1 / c).',
  },
  fisk: { label: 'Log-logistic', form: 'The scale is the median rate. A smaller c gives a heavier tail.' },
  burr12: { label: 'Burr XII', form: 'The share above a rate is (1 + (rate / scale)^c)^−d.' },
  beta: { label: 'Beta', form: 'Rates lie from 0 to the scale. The mean is the scale times a / (a + b).' },
  uniform: { label: 'Uniform', form: 'Every rate from 0 to the scale is as likely.' },
  triang: { label: 'Triangular', form: 'Rates lie from 0 to the scale, and peak at the scale times c.' },
  halfnorm: {
    label: 'Half-normal',
    form: 'The size of a normal draw whose standard deviation is the scale.',
  },
  rayleigh: { label: 'Rayleigh', form: 'The scale is the most likely rate.' },
};
