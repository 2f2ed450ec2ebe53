/** Enough of a file's start to tell its format. */
export const SIGNATURE_BYTES = 16;

/* eslint-disable no-control-regex -- Signatures are bytes. */
const SIGNATURES = [
  ['a zip archive', /^PK(\x03\x04|\x05\x06)/],
  ['NetCDF weather data', /^(CDF[\x01\x02\x05]|\x89HDF)/],
  ['GRIB weather data', /^GRIB.{3}[\x01\x02]/s],
  ['an old or password-protected Office file', /^\xd0\xcf\x11\xe0/],
  ['a PDF document', /^%PDF-/],
  ['a gzip, 7z or RAR archive', /^(\x1f\x8b|7z\xbc\xaf|Rar!\x1a)/],
  ['a picture', /^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/],
  ['a rich text document', /^\{\\rtf/],
  ['a web page or XML', /^(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml|table)/i],
  ['a Git LFS pointer in place of the data', /^version https:/],
] as const;
/* eslint-enable no-control-regex */

/** Worded to stand in a message. */
export type Format = (typeof SIGNATURES)[number][0];

/** The format that a file's first bytes announce, whatever its name. Plain text announces none. */
export function formatOf(bytes: Uint8Array): Format | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}

export const bytesOf = async (blob: Blob): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(await blob.arrayBuffer());

/** A line that only a parameter file has. */
export const PARAMETER_LEVEL_LINE = /^[ \t{"']*parameter_level["' ]*:/im;
