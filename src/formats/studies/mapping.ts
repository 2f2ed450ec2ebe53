import { didYouMean, listNames, quote } from '../../common/suggest.ts';
import { LEVELS } from '../../scenario/parameters/levels.ts';
import { toNumber } from '../../scenario/parameters/read-value.ts';
import type { ProblemList } from '../../scenario/problem.ts';
import type { Level } from '../../scenario/scenario.ts';

export type Mapping = Record<string, unknown>;

export const isMapping = (value: unknown): value is Mapping =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reports what is wrong at a key of one file. */
export type Fault = (key: string, message: string, remedy: string) => void;

export const faultsOf =
  (file: string, problems: ProblemList): Fault =>
  (key, message, remedy) =>
    problems.error({ file, key }, message, remedy);

/** A misspelt key would otherwise be passed over, and the study run without it. */
export function refuseUnknownKeys(mapping: Mapping, known: readonly string[], fault: Fault): void {
  for (const key of Object.keys(mapping).filter((each) => !known.includes(each)))
    fault(key, `${quote(key)} is not a known key here.`, didYouMean(key, known, `Use ${listNames(known)}.`));
}

/** A name, which YAML may have read as a number. */
export const nameIn = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value).trim() : undefined;

/** A list of numbers, or a lone one. Undefined if anything in it is no number. */
export function numbersIn(value: unknown): number[] | undefined {
  const numbers = [value].flat().map((each) => toNumber(nameIn(each) ?? null));
  return numbers.some(Number.isNaN) ? undefined : numbers;
}

export const levelNamed = (name: unknown): Level | undefined =>
  (Object.keys(LEVELS) as Level[]).find((level) => [name, `${name}s`].includes(LEVELS[level].nameInFiles));
