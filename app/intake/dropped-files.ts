import type { InputFile } from '../../src/scenario/project.ts';

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;

async function filesIn(entry: FileSystemEntry): Promise<InputFile[]> {
  if (!isFolder(entry)) {
    const blob = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.replace(/^\//, ''), blob }];
  }
  const reader = entry.createReader();
  const files: InputFile[][] = [];
  for (;;) {
    // A folder is listed a hundred entries at a time.
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return files.flat();
    files.push(...(await Promise.all(entries.filter(({ name }) => !name.startsWith('.')).map(filesIn))));
  }
}

/** The files of a drop, with folders walked. Call it during the event: the items are gone afterwards. */
export async function droppedFiles({ items }: DataTransfer): Promise<InputFile[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry && isFolder(entry)) return filesIn(entry);
    const blob = item.getAsFile();
    return blob ? [{ path: blob.name, blob }] : [];
  });
  return (await Promise.all(found)).flat();
}
