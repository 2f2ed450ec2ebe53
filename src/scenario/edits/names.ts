import { fold } from '../tables/columns.ts';

export const isTaken = (name: string, taken: readonly string[]): boolean =>
  taken.some((other) => fold(other) === fold(name));

/** `wanted`, or else the first of `wanted 2`, `wanted 3`… that is free. */
export function freeName(wanted: string, taken: readonly string[]): string {
  let name = wanted;
  for (let copy = 2; isTaken(name, taken); copy++) name = `${wanted} ${copy}`;
  return name;
}
