import { messageOf } from '../../src/common/wording.ts';
import { safeFileNames } from '../../src/formats/text/file-name.ts';
import { showToast } from '../store/toasts.ts';

/** Long enough for the browser to have begun reading the file. */
const RELEASE_AFTER_MS = 60_000;
const BYTES_PER_BLOB = 8_000_000;

/** Hands a file to the browser's downloads. */
export function download(fileName: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = safeFileNames([fileName])[0];
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MS);
}

/** Makes a file and downloads it, or says why it could not be made. */
export async function save(fileName: string, make: () => Blob | Promise<Blob>): Promise<void> {
  try {
    download(fileName, await make());
  } catch (error) {
    showToast({ tone: 'error', message: `${fileName} could not be saved. ${messageOf(error)}` });
  }
}

/** Gathers a stream in blobs, which the browser moves to disk as they grow, so that the page never holds it all. */
export async function blobOf(chunks: AsyncIterable<Uint8Array>, type: string): Promise<Blob> {
  const blobs: Blob[] = [];
  let waiting: BlobPart[] = [];
  let waitingBytes = 0;
  for await (const chunk of chunks) {
    waiting.push(chunk as Uint8Array<ArrayBuffer>);
    waitingBytes += chunk.length;
    if (waitingBytes < BYTES_PER_BLOB) continue;
    blobs.push(new Blob(waiting));
    waiting = [];
    waitingBytes = 0;
  }
  return new Blob([...blobs, ...waiting], { type });
}
