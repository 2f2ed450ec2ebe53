import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { zipFiles } from './write-zip.ts';

async function zipped(files) {
  const pieces = [];
  for await (const piece of zipFiles(files)) pieces.push(piece);
  return Buffer.concat(pieces);
}

test('files come back byte for byte, whatever their chunks and names', async () => {
  const large = Uint8Array.from({ length: 2_500_000 }, (_, at) => Math.imul(at, at) >>> 13);
  const files = unzipSync(
    await zipped([
      { path: 'Rivière/a.csv', chunks: [Uint8Array.of(1), new Uint8Array(0), large] },
      { path: 'empty', chunks: [] },
    ]),
  );
  expect(Object.keys(files)).toEqual(['Rivière/a.csv', 'empty']);
  expect(Buffer.concat([Uint8Array.of(1), large]).equals(files['Rivière/a.csv'])).toBe(true);
  expect(files.empty).toHaveLength(0);
});

test('a file is written out before the next is asked for', async () => {
  let asked = 0;
  function* files() {
    for (;;) yield { path: `${asked++}`, chunks: [Uint8Array.of(1)] };
  }
  await zipFiles(files())[Symbol.asyncIterator]().next();
  expect(asked).toBe(1);
});

test('a file over 4 GB is refused', async () => {
  const chunks = Array(4300).fill(new Uint8Array(1e6));
  await expect(zipped([{ path: 'huge.csv', chunks }])).rejects.toThrow(/huge.csv, which is over 4 GB/);
});

test('more files than a zip can list are refused', async () => {
  await expect(
    zipped(Array.from({ length: 65_535 }, (_, at) => ({ path: `${at}`, chunks: [] }))),
  ).rejects.toThrow(/65,535 files/);
});
