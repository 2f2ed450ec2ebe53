/** Dates are whole UTC days since 1970-01-01. */
export type EpochDay = number;

export const MS_PER_DAY = 86_400_000;

export const epochDay = (year: number, month: number, day: number): EpochDay =>
  Date.UTC(year, month - 1, day) / MS_PER_DAY;

/** `[year, month, day]`, with January as month 1. */
export function dateParts(day: EpochDay): [number, number, number] {
  const date = new Date(day * MS_PER_DAY);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

const digits = (value: number, count: number) => String(value).padStart(count, '0');

export function isoDate(epoch: EpochDay): string {
  const [year, month, day] = dateParts(epoch);
  return `${digits(year, 4)}-${digits(month, 2)}-${digits(day, 2)}`;
}
