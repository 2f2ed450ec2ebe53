import type { ComponentProps } from 'react';

interface ReadingSurfaceProps extends ComponentProps<'div'> {
  /** What kind of drawing lies under it, and what its arrow keys read. */
  kind: string;
  label: string;
  /** The pointer or the focus has left, or Escape was pressed. A finger that lifts has not left. */
  onLeave(): void;
}

/** Lies over a drawing, to be read by pointer or by keys. */
export const ReadingSurface = ({ kind, label, onLeave, onKeyDown, ...rest }: ReadingSurfaceProps) => (
  <div
    className="chart-explorer"
    role="application"
    aria-roledescription={kind}
    aria-label={label}
    tabIndex={0}
    onPointerLeave={({ pointerType }) => pointerType === 'touch' || onLeave()}
    onBlur={onLeave}
    onKeyDown={(event) => (event.key === 'Escape' ? onLeave() : onKeyDown?.(event))}
    {...rest}
  />
);
