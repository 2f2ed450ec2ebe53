import { isoDate } from '../../../common/dates.ts';
import { dayOf } from '../fields/times.ts';
import { textAttribute } from '../netcdf/dataset.ts';
import type { Means, Reading } from './daily-means.ts';
import type { Pass, Series } from './passes.ts';

/** Beyond any daily mean on record. */
const POSSIBLE: Record<Series, { least: number; most: number; unit: string }> = {
  temperatureC: { least: -100, most: 70, unit: '°C' },
  windMetresPerSecond: { least: 0, most: 120, unit: 'm/s' },
  precipitationMmPerHour: { least: 0, most: 400, unit: 'mm/h' },
};

/** Catches a wrong unit or an unmarked fill value, which would otherwise quietly keep every crew at home. */
export function checkMeans(series: Series, passes: Pass[], all: Means, { days, problems }: Reading) {
  const { least, most, unit } = POSSIBLE[series];
  const means = all[series] ?? [];
  const at = means.findIndex((mean) => mean < least || mean > most);
  if (at < 0) return;
  const day = days[at % days.length];
  const { fields } = passes.find(({ times }) => times.some((time) => dayOf(time) === day)) ?? passes[0];
  const [{ file, variable }] = fields;
  problems.error(
    { file, key: variable.name },
    `The mean on ${isoDate(day)} comes to ${Number(means[at].toPrecision(4))} ${unit}, which is not possible.`,
    `Check that the values are in the stated unit, "${textAttribute(variable, 'units')}", and that missing ones are marked.`,
  );
}
