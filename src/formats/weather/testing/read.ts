import type { Points } from '../../../scenario/daily-weather.ts';
import { readWeather, type WeatherOptions } from '../daily/read-weather.ts';
import { era5, sequence, type Era5Options } from './era5.ts';
import type { FileSpec } from './file-spec.ts';
import { writeNetcdf3 } from './write-netcdf3.ts';

export type Position = [latitude: number, longitude: number];
type Content = FileSpec | Uint8Array | string;

/** Two days on a small grid. Every value tells its hour and its cell, and the wind turns about each hour. */
export const SAMPLE = {
  latitudes: [51, 50.5, 50],
  longitudes: [-111, -110.5, -110, -109.5],
  start: '2023-12-31',
  hours: sequence(48),
  variables: {
    t2m: (hour, latitude, longitude) =>
      273.15 + hour / 2 + (latitude - 50) * 10 + (((longitude % 360) + 360) % 360) - 249,
    u10: (hour, latitude) => (hour % 2 ? 3 : -3) * (latitude - 49),
    v10: (hour, latitude) => (hour % 2 ? -4 : 4) * (latitude - 49),
    tp: (hour) => (hour % 2 ? 0 : hour < 24 ? 0.001 : 0.003),
  },
} satisfies Era5Options;

export const SITE: Position = [50.6, -110.1];

/** What `SITE` gets from `SAMPLE`, worked out for the cell at 50.5, -110. */
export const AT_SITE = {
  dates: ['2023-12-31', '2024-01-01'],
  temperature: [11.75, 23.75],
  wind: [7.5, 7.5],
  precipitation: [0.5, 1.5],
};

export const sample = (changes: Partial<Era5Options> = {}): FileSpec => era5({ ...SAMPLE, ...changes });

/** Changes one variable of a file, adding to its attributes. */
export function withVariable(
  spec: FileSpec,
  name: string,
  changes: Partial<FileSpec['variables'][0]>,
): FileSpec {
  const variables = spec.variables.map((variable) =>
    variable.name === name
      ? { ...variable, ...changes, attributes: { ...variable.attributes, ...changes.attributes } }
      : variable,
  );
  return { ...spec, variables };
}

export const pointsOf = (positions: Position[]): Points => ({
  latitude: Float64Array.from(positions, ([latitude]) => latitude),
  longitude: Float64Array.from(positions, ([, longitude]) => longitude),
});

/** Reads files named `1.nc`, `2.nc`…, and gives the first position's series to two decimals. */
export async function read(contents: Content | Content[], positions = [SITE], options?: WeatherOptions) {
  const files = [contents].flat().map((content, index) => {
    const isSpec = typeof content === 'object' && 'variables' in content;
    return {
      path: `${index + 1}.nc`,
      blob: new Blob([isSpec ? writeNetcdf3(content) : (content as BlobPart)]),
    };
  });
  const { weather, problems } = await readWeather(files, pointsOf(positions), options);
  const dates = Array.from(weather?.days ?? [], (day) => new Date(day * 864e5).toISOString().slice(0, 10));
  const start = (weather?.cellOfPoint[0] ?? 0) * dates.length;
  const of = (values?: Float32Array) =>
    values && Array.from(values.subarray(start, start + dates.length), (value) => Number(value.toFixed(2)));
  const series = weather && {
    dates,
    temperature: of(weather.temperatureC),
    wind: of(weather.windMetresPerSecond),
    precipitation: of(weather.precipitationMmPerHour),
    direction: of(weather.windFromDegrees),
  };
  const messages = problems.map(({ severity, file, message }) => `${severity} ${file}: ${message}`);
  return { weather, problems, series, messages };
}
