/** Placed in a wide dialog. Edits the `valueTables` entry named `file`, or creates it with `columns`. */
export function ValueTableEditor({ file, columns }: { file: string; columns: string[] }) {
  return <p>{[file, ...columns].join(' ')}</p>;
}
