import type { EpochDay } from '../dates.ts';
import type { OutputParameters } from '../parameters/outputs.ts';

export interface Spread {
  mean: number;
  p5: number;
  p95: number;
}

/** One method's work over a simulation. */
export interface MethodTotals {
  cost: number;
  /** Completed surveys; for a stationary method, daily readings. */
  surveys: number;
  flags: number;
  tags: number;
}

/** One program in one simulation. Masses are methane. Yearly arrays follow `RunInfo.years`. */
export interface ProgramSummary {
  emittedKg: number;
  mitigableKg: number;
  nonMitigableKg: number;
  mitigatedKg: number;
  estimatedKg: number;
  /** Methods plus program repairs. */
  cost: number;
  repairCost: number;
  /** Discounted gas and carbon value of the mitigation, less the discounted cost above the baseline's. */
  netPresentValue: number;
  yearlyEmittedKg: number[];
  yearlyMitigatedKg: number[];
  yearlyEstimatedKg: number[];
  dailyKg: Spread;
  dailyMitigableKg: Spread;
  dailyNonMitigableKg: Spread;
  dailyCost: Spread;
  /** Over emissions, unweighted; NaN when there are none. */
  rateGramsPerSecond: Spread;
  amountKg: Spread;
  /** In the order of `ProgramInfo.methods`. */
  methods: MethodTotals[];
}

export interface SimulationSummary {
  simulation: number;
  /** In the order of `RunInfo.programs`. */
  programs: ProgramSummary[];
}

export const DAILY_SERIES = ['emittedKg', 'activeLeaks', 'cost', 'surveys', 'flags', 'backlog'] as const;
export type DailySeriesName = (typeof DAILY_SERIES)[number];

/** A value for each day. `surveys` are those completed by crews; `backlog` is sites awaiting follow-up at day's end. */
export type DailySeries = Record<DailySeriesName, Float64Array>;

export interface MethodInfo {
  name: string;
  deployment: 'mobile' | 'stationary';
  scale: 'component' | 'equipment' | 'site';
  isFollowUp: boolean;
  crews: number;
  /** Surveys that fall due in the period; 0 for stationary and follow-up methods. */
  surveysRequired: number;
}

export interface ProgramInfo {
  name: string;
  globalWarmingPotential: number;
  gasPricePerMmbtu: number;
  discountPercent: number;
  carbonPricePerTonne: number;
  /** In `method_labels` order. */
  methods: MethodInfo[];
}

/** What is needed to read a run's results, as plain data. */
export interface RunInfo {
  seed: number;
  startDay: EpochDay;
  dayCount: number;
  /** The calendar years touched. */
  years: number[];
  /** The period's length in years, counting a part year by its share of days. */
  periodYears: number;
  siteCount: number;
  programs: ProgramInfo[];
  /** Indexes into `programs`. */
  baseline: number;
  reference?: number;
  marginPercent: number;
  /** Set when the run could stop on seeing its verdicts. Intervals are widened to hold at this many looks. */
  plannedLooks?: number;
  outputs: OutputParameters;
}

/** Simulations whose daily emissions are kept for the percentile band. */
export const SAMPLED_SIMULATIONS = 100;

/** Consecutive simulations, reduced to what summaries and charts need. */
export interface Batch {
  simulations: SimulationSummary[];
  /** For each program, summed over the simulations. */
  dailyTotals: DailySeries[];
  /** For each program, the daily emissions in kg of each simulation numbered below `SAMPLED_SIMULATIONS`. */
  emissionSamples: Float32Array[][];
}

/** Simulations 0, 1, 2… of a run, so far. It is never changed in place. */
export interface RunResults extends Batch {
  info: RunInfo;
}

/** Results without their daily series. */
export type Summaries = Pick<RunResults, 'info' | 'simulations'>;
