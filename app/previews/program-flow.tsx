/** Placed inside a card, above the program's form, at least 600 px wide. */
export function ProgramFlow({ index }: { index: number }) {
  return <div data-program={index} />;
}
