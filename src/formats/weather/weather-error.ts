import type { Problem } from '../../scenario/problem.ts';
import { Unreadable } from '../text/unreadable.ts';

export const ORDER_HOURLY = 'Order "ERA5 hourly data on single levels" as NetCDF.';

/** A fault that names its file, because several are read together. */
export class WeatherError extends Unreadable {
  constructor(file: string, message: string, remedy: string, key?: string) {
    super(message, remedy, key === undefined ? { file } : { file, key });
  }
}

/** The problem to show for anything thrown while `file` was being read. */
export function problemOf(error: unknown, file: string): Problem {
  if (error instanceof Unreadable)
    return { severity: 'error', file, ...error.place, message: error.message, remedy: error.remedy };
  const detail = error instanceof Error ? error.message : 'the system refused';
  return {
    severity: 'error',
    file,
    message: `The file could not be read (${detail}).`,
    remedy: 'Check that it has not been moved, changed or damaged, and give it again.',
  };
}
