import { getPosition } from 'suncalc';
import { MS_PER_DAY, type EpochDay } from '../../common/dates.ts';

const RADIANS = Math.PI / 180;
const SIN_CIVIL_TWILIGHT = Math.sin(-6 * RADIANS);

/** The sun's declination in radians at noon UTC, from the day before `startDay` to the day after the period. */
export function declinations(startDay: EpochDay, dayCount: number): Float64Array {
  return Float64Array.from({ length: dayCount + 2 }, (_, i) => {
    // From the equator at noon the sun is high, where refraction is negligible.
    const { altitude, azimuth } = getPosition(new Date((startDay + i - 0.5) * MS_PER_DAY), 0, 0);
    return Math.asin(Math.cos(altitude * RADIANS) * Math.cos(azimuth * RADIANS));
  });
}

/** Minutes from civil dawn to civil dusk: a whole day where dusk never comes, and none where dawn never does. */
export function daylightMinutes(
  declination: Float64Array,
  day: number,
  latitude: number,
  longitude: number,
): number {
  const dailyChange = (declination[day + 2] - declination[day]) / 2;
  const atLocalNoon = declination[day + 1] - (dailyChange * longitude) / 360;
  const cosHourAngle =
    (SIN_CIVIL_TWILIGHT - Math.sin(latitude * RADIANS) * Math.sin(atLocalNoon)) /
    (Math.cos(latitude * RADIANS) * Math.cos(atLocalNoon));
  return (1440 * Math.acos(Math.max(-1, Math.min(1, cosHourAngle)))) / Math.PI;
}
