const isAbsolute = (path: string) => /^([a-z]:)?[\\/]/i.test(path);

/** Joins paths of any system into one with `/` and no `.` or inner `..`. An absolute part starts afresh. */
export function joinPath(...parts: string[]): string {
  const from = Math.max(0, parts.findLastIndex(isAbsolute));
  const whole = parts.slice(from).filter(Boolean).join('/').replaceAll('\\', '/');
  // Two slashes open a network path on Windows.
  const root = /^(\/\/(?!\/)|([a-z]:)?\/)?/i.exec(parts[from].replaceAll('\\', '/'))?.[0] ?? '';
  const names: string[] = [];
  for (const name of whole.slice(root.length).split('/')) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop();
    else if (name !== '' && name !== '.' && !(name === '..' && root)) names.push(name);
  }
  return root + names.join('/');
}

export const bareName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

export const folderOf = (path: string): string => joinPath(path, '..');

/** In lower case, without the dot. */
export const extensionOf = (path: string): string =>
  /\.([^.]+)$/.exec(bareName(path))?.[1].toLowerCase() ?? '';

export const withoutExtension = (path: string): string => path.replace(/\.[^./\\]+$/, '');

/** A folder, then each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  const above = folderOf(folder);
  return folder === '' || above === folder || bareName(folder) === '..'
    ? [folder]
    : [folder, ...foldersUpFrom(above)];
}

/** Names are compared as Windows and macOS compare them. */
export const foldName = (name: string): string => name.normalize().toLowerCase();
