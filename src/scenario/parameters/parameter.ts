import type { EpochDay } from '../../common/dates.ts';
import type { RawValue } from '../scenario.ts';
import type { Applies } from './conditions.ts';

/** What each kind of parameter holds once it is read. */
export interface ValueOfKind {
  text: string;
  choice: string;
  boolean: boolean;
  number: number;
  integer: number;
  /** Written `[2023, 1, 1]` or `2023-01-01`. */
  date: EpochDay;
  numbers: number[];
  integers: number[];
  /** A lower and an upper bound. */
  range: [number, number];
  names: string[];
  /** Numbers to draw from, or the name of a column that holds them. */
  amounts: number[] | string;
  /** Two bounds, or a file and a column. */
  errorSource: [number, number] | [string, string];
}
export type Kind = keyof ValueOfKind;

/** The one description of a parameter. It drives reading, messages, forms, studies and the reference page. */
export interface Parameter {
  kind: Kind;
  label: string;
  help: string;
  /** The heading that it stands under. */
  group: string;
  unit?: string;
  default?: RawValue;
  /** For a parameter with no default: it must be set. */
  required?: true;
  /** For a parameter with no default: what leaving it empty means. */
  whenUnset?: string;
  /** Bounds on a number, or on each number of a list. */
  min?: number;
  max?: number;
  /** For a choice: each value with its label. */
  choices?: Readonly<Record<string, string>>;
  /** What a name must match. A `table` is one of the five main tables; a `valueTable` is any other. */
  refersTo?: 'program' | 'method' | 'rateSource' | 'table' | 'valueTable' | 'weather';
  /** Rarely used: forms fold it away. */
  advanced?: true;
  /** Unknown to LDAR-Sim, so written to files only when it is set. */
  extension?: true;
  /** Whether it has any effect, given the other values of its level with defaults filled in, and why not. */
  applies?: Applies;
}

export type Parameters = Readonly<Record<string, Parameter>>;

type ValueOf<P extends Parameter> = P extends { choices: infer C } ? keyof C : ValueOfKind[P['kind']];

/** A level's values after reading: typed, in range, and with defaults filled in. */
export type Resolved<T extends Parameters> = {
  [K in keyof T]: T[K] extends { default: RawValue } | { required: true }
    ? ValueOf<T[K]>
    : ValueOf<T[K]> | undefined;
};

const ofKind =
  <K extends Kind>(kind: K) =>
  <const D extends Omit<Parameter, 'kind' | 'default'> & { default?: unknown }>(description: D) =>
    ({ kind, ...description }) as Omit<D, 'default'> & { kind: K } & (D extends { default: unknown }
        ? { default: RawValue }
        : unknown);

export const text = ofKind('text');
export const choice = ofKind('choice');
export const boolean = ofKind('boolean');
export const number = ofKind('number');
export const integer = ofKind('integer');
export const date = ofKind('date');
export const numbers = ofKind('numbers');
export const integers = ofKind('integers');
export const range = ofKind('range');
export const names = ofKind('names');
export const amounts = ofKind('amounts');
export const errorSource = ofKind('errorSource');
