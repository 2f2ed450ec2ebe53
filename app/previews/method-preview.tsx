/** Cards, stacked in a column beside the method's form (340 to 480 px wide), or below it on a narrow window. */
export function MethodPreview({ index }: { index: number }) {
  return <div data-method={index} />;
}
