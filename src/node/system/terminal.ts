/** Users' text, with nothing in it that a terminal would act on. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

/** Rows as aligned columns. The first column and those in `leftAligned` are text; the rest are figures. */
export function tableLines(rows: string[][], leftAligned: number[] = []): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const pad = (cell: string, column: number) =>
    column === 0 || leftAligned.includes(column)
      ? cell.padEnd(widths[column])
      : cell.padStart(widths[column]);
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}

const BAR_WIDTH = 24;

/** One line on standard error that is rewritten in place. It shows only on a terminal. */
export const progressLine = {
  show(share: number, text: string): void {
    if (!process.stderr.isTTY) return;
    const filled = Math.round(share * BAR_WIDTH);
    const line = `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${text}`;
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  },
  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  },
};

export function timeLeft(seconds: number | undefined): string {
  if (seconds === undefined) return '';
  return `, about ${seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`} left`;
}
