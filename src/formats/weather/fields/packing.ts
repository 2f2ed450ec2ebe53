import { textAttribute, type NumberType, type Variable } from '../netcdf/dataset.ts';
import { WeatherError } from '../weather-error.ts';

/** What NetCDF puts where nothing was written, unless a variable names its own fill value. */
const DEFAULT_FILL: Partial<Record<NumberType, number>> = {
  int16: -32767,
  uint16: 65535,
  int32: -2147483647,
  uint32: 4294967295,
  float32: 9.969209968386869e36,
  float64: 9.969209968386869e36,
};
const UNSIGNED_SPAN: Partial<Record<NumberType, number>> = { int8: 2 ** 8, int16: 2 ** 16, int32: 2 ** 32 };

/** How stored numbers become values: `stored * scale + offset`, unless the number marks a missing value. */
export interface Packing {
  scale: number;
  offset: number;
  missing: number[];
  /** Added to negative numbers, where a signed type holds unsigned ones. */
  wrap: number;
}

export function packingOf(file: string, variable: Variable): Packing {
  const numbers = (name: string): number[] | undefined => {
    const value = variable.attribute(name);
    return typeof value === 'string' ? [Number.parseFloat(value)] : value;
  };
  const [scale = 1] = numbers('scale_factor') ?? [];
  const [offset = 0] = numbers('add_offset') ?? [];
  if (!Number.isFinite(scale) || !Number.isFinite(offset))
    throw new WeatherError(
      file,
      `The scale_factor (${scale}) and add_offset (${offset}) must both be numbers.`,
      'Mend the attributes, or download the file again.',
      variable.name,
    );
  const marks = [
    ...(numbers('_FillValue') ?? [DEFAULT_FILL[variable.type] ?? NaN]),
    ...(numbers('missing_value') ?? []),
  ].filter((mark) => !Number.isNaN(mark));
  const unsigned = textAttribute(variable, '_Unsigned').toLowerCase() === 'true';
  return {
    scale,
    offset,
    missing: [...new Set(variable.type === 'float32' ? marks.map(Math.fround) : marks)],
    wrap: (unsigned && UNSIGNED_SPAN[variable.type]) || 0,
  };
}

/** Turns stored numbers into values in place, with NaN for missing ones. */
export function unpack(values: Float64Array, { scale, offset, missing, wrap }: Packing): Float64Array {
  for (const mark of missing)
    for (let at = 0; at < values.length; at++) if (values[at] === mark) values[at] = NaN;
  if (wrap > 0) for (let at = 0; at < values.length; at++) if (values[at] < 0) values[at] += wrap;
  for (let at = 0; at < values.length; at++) values[at] = values[at] * scale + offset;
  return values;
}
