import type { Level, RawValue } from './scenario.ts';

export const STUDY_KINDS = ['sweep', 'tornado', 'grid', 'search'] as const;
export type StudyKind = (typeof STUDY_KINDS)[number];

/** Values in this unit scale the parameter as it stands, along with every table cell that overrides it. */
export const RELATIVE = '% of present';

/** A parameter, or one number in its list. */
export interface Variable {
  level: Level;
  /** The name of the program or method. */
  owner?: string;
  key: string;
  /** From 0. Without it, a value replaces the whole list. */
  item?: number;
  /** Without it, values are in the parameter's own unit. */
  unit?: 'kg/h' | typeof RELATIVE;
}

export interface Change {
  variable: Variable;
  value: RawValue;
}

export interface Axis {
  variable: Variable;
  /** In a tornado, a low and a high value. */
  values: number[];
}

/** Runs of the scenario with some numbers changed, all on the same random draws. */
export interface Study {
  kind: StudyKind;
  /** Changes to this program's methods reach no other program. Only a sweep may leave it out, to run them all. */
  program?: string;
  /** One for a sweep; two for a grid, across and then up; any number otherwise. */
  axes: Axis[];
  /** For each point. A search gives its contenders more. */
  simulations: number;
  /** Without it, the scenario's own rules choose. */
  seed?: number;
}

/** LDAR-Sim's sensitivity analysis: an ordinary run for each set of changes. */
export interface SetsStudy {
  kind: 'sets';
  sets: Change[][];
  /** From 0 to 100. */
  percentiles: [number, number];
}

/** The most points in a study, or sets in a sensitivity file. */
export const MOST_POINTS = 2_500;

/** For example `plane.sensor.minimum_detection_limit[0]`. It tells variables apart, whatever their units. */
export const variablePath = ({ owner, key, item }: Variable): string =>
  `${owner === undefined ? '' : `${owner}.`}${key}${item === undefined ? '' : `[${item}]`}`;
