import { grouped, messageOf } from '../../common/wording.ts';
import type { Place, ProblemList } from '../../scenario/problem.ts';

/** Why a file cannot be read at all. It is thrown inside the readers, and leaves them as a problem. */
export class Unreadable extends Error {
  readonly remedy: string;
  readonly place: Place;
  constructor(message: string, remedy: string, place: Place = {}) {
    super(message);
    this.remedy = remedy;
    this.place = place;
  }
}

export const DOWNLOAD_AGAIN = 'Download or copy the file again.';

export const cutShort = (file: string): Unreadable =>
  new Unreadable('The file is truncated: it ends before its data does.', DOWNLOAD_AGAIN, { file });

export const damaged = (file: string, detail: string): Unreadable =>
  new Unreadable(`The file is damaged: ${detail}.`, DOWNLOAD_AGAIN, { file });

/** Runs a reader of `file`. If it fails, that becomes a problem and the result is undefined. */
export async function attempt<T>(
  file: string,
  problems: ProblemList,
  read: () => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Unreadable) problems.error({ file, ...error.place }, error.message, error.remedy);
    else {
      // A dropped file that was since moved or changed fails here, as does one without read permission.
      const reason = messageOf(error);
      problems.error(
        { file },
        `The file could not be read: ${reason}`,
        'Check that it opens, and give it again.',
      );
    }
    return undefined;
  }
}

export const megabytes = (bytes: number): string => `${grouped(Math.ceil(bytes / 1e5) / 10)} MB`;

/** `subject` opens the sentence, as in "The file is". */
export function checkSize(subject: string, bytes: number, limit: number, remedy: string): void {
  if (bytes <= limit) return;
  throw new Unreadable(`${subject} ${megabytes(bytes)}, above the limit of ${megabytes(limit)}.`, remedy);
}
