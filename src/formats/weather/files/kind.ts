import { cutShort, DOWNLOAD_AGAIN } from '../../text/unreadable.ts';
import { ORDER_HOURLY, WeatherError } from '../weather-error.ts';

export const HEAD_BYTES = 256;

const SIGNATURES = { netcdf3: 'CDF', netcdf4: '\x89HDF\r\n\x1a\n', zip: 'PK' } as const;
type Kind = keyof typeof SIGNATURES;

const textOf = (head: Uint8Array): string => String.fromCharCode(...head.subarray(0, HEAD_BYTES));

/** What a file is by its first bytes. Names mislead: Copernicus sends zips named `.nc`. */
export function kindOf(head: Uint8Array): Kind | undefined {
  const text = textOf(head);
  return (Object.keys(SIGNATURES) as Kind[]).find((kind) => text.startsWith(SIGNATURES[kind]));
}

const MISTAKES: [RegExp, string, string][] = [
  [/^$/, 'empty', DOWNLOAD_AGAIN],
  [/^GRIB/, 'GRIB, not NetCDF', 'Order the data again with NetCDF as the data format.'],
  [/^.HDF/s, 'NetCDF-4 that was altered by being copied as text', DOWNLOAD_AGAIN],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer, not the data', 'Fetch the data with "git lfs pull".'],
  [/^(\xef\xbb\xbf)?\s*</, 'a web page, not NetCDF', 'The download probably failed. Download it again.'],
  [/^\s*[{[]/, 'JSON text, not NetCDF', 'The download probably failed. Download it again.'],
  [/^.\x8b/s, 'compressed with gzip', 'Unpack it, and give the NetCDF file inside.'],
  [/^[\t\r\n -\xff]+$/, 'text, such as CSV, not NetCDF', ORDER_HOURLY],
];

/** Says what a file that is not NetCDF seems to be. */
export function notNetcdf(name: string, head: Uint8Array): WeatherError {
  const text = textOf(head);
  if (text !== '' && Object.values(SIGNATURES).some((signature) => signature.startsWith(text)))
    return cutShort(name);
  const [, what, remedy] = MISTAKES.find(([pattern]) => pattern.test(text)) ?? [
    undefined,
    'neither NetCDF nor a zip of NetCDF files',
    ORDER_HOURLY,
  ];
  return new WeatherError(name, `The weather file is ${what}.`, remedy);
}
