import type { OutputFile } from '../../scenario/project.ts';
import { writeOutputFolder } from '../system/output-folder.ts';
import { printable, progressLine } from '../system/terminal.ts';

/** Writes the output folder, and tells of any file that had to be moved aside. */
export async function saveResults(
  folder: string,
  files: AsyncIterable<OutputFile> | OutputFile[],
): Promise<void> {
  const backups = await writeOutputFolder(folder, files).finally(progressLine.clear);
  for (const backup of backups) {
    console.error(`A file that no earlier run wrote, or that was edited, is kept as ${printable(backup)}`);
  }
}
