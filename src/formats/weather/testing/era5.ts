import type { FileSpec, StoredType, VariableSpec } from './file-spec.ts';

/** A value in the variable's unit, `hour` hours after the start. NaN is missing. */
export type Weather = (hour: number, latitude: number, longitude: number) => number;

export interface Era5Options {
  latitudes: number[];
  longitudes: number[];
  /** The date of hour 0. */
  start: string;
  hours: number[];
  /** By name: t2m in K, u10 and v10 in m/s, tp in m. */
  variables: Record<string, Weather>;
  units?: Record<string, string>;
  /** As 16-bit integers with a scale and an offset, as older downloads are. */
  packed?: boolean;
  /** The dimensions of the variables. Leave one out to make its coordinate a scalar. */
  order?: string[];
  chunks?: number[];
  /** Adds an `expver` dimension: final data before this hour, and preliminary data from it. */
  preliminaryFrom?: number;
}

const TEMPERATURE = { units: 'K', scale_factor: 0.002, add_offset: 280 };
const WIND = { units: 'm s**-1', scale_factor: 0.001, add_offset: 0 };
const PRECIPITATION = { units: 'm', scale_factor: 1e-6, add_offset: 0.03 };
const FILL = -32767;

export const sequence = (length: number, first = 0, step = 1): number[] =>
  Array.from({ length }, (_, index) => first + index * step);

/** A file laid out as Copernicus lays out ERA5, for `writeNetcdf3` or `writeNetcdf4`. */
export function era5(options: Era5Options): FileSpec {
  const { latitudes, longitudes, hours, packed, chunks, preliminaryFrom } = options;
  const hasExpver = preliminaryFrom !== undefined;
  const order = options.order ?? ['time', ...(hasExpver ? ['expver'] : []), 'latitude', 'longitude'];
  const [time, expver, row, column] = ['time', 'expver', 'latitude', 'longitude'].map((name) =>
    order.indexOf(name),
  );
  const startHour = (Date.parse(options.start) - Date.parse('1900-01-01')) / 3_600_000;

  const coordinates: [string, StoredType, number[], string][] = [
    ['longitude', 'float32', longitudes, 'degrees_east'],
    ['latitude', 'float32', latitudes, 'degrees_north'],
    ['time', 'int32', hours.map((hour) => startHour + hour), 'hours since 1900-01-01 00:00:00.0'],
  ];
  if (hasExpver) coordinates.push(['expver', 'int32', [1, 5], '1']);

  const variables = Object.entries(options.variables).map(([name, weather]): VariableSpec => {
    const usual = name === 't2m' ? TEMPERATURE : name === 'tp' ? PRECIPITATION : WIND;
    const units = options.units?.[name] ?? usual.units;
    return {
      name,
      type: packed ? 'int16' : 'float32',
      dimensions: order,
      chunks,
      attributes: packed
        ? { ...usual, units, _FillValue: FILL, missing_value: FILL }
        : { units, _FillValue: NaN },
      value(index) {
        const hour = hours[time < 0 ? 0 : index[time]];
        const isAbsent = hasExpver && index[expver] !== Number(hour >= preliminaryFrom);
        const latitude = latitudes[row < 0 ? 0 : index[row]];
        const value = isAbsent ? NaN : weather(hour, latitude, longitudes[column < 0 ? 0 : index[column]]);
        if (!packed) return value;
        return Number.isNaN(value) ? FILL : Math.round((value - usual.add_offset) / usual.scale_factor);
      },
    };
  });
  return {
    dimensions: Object.fromEntries(
      coordinates.filter(([name]) => order.includes(name)).map(([name, , values]) => [name, values.length]),
    ),
    variables: [
      ...coordinates.map(([name, type, values, units]) => ({
        name,
        type,
        dimensions: order.includes(name) ? [name] : [],
        attributes: { units },
        value: ([index = 0]: number[]) => values[index],
      })),
      ...variables,
    ],
  };
}
