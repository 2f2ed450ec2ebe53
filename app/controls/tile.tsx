import type { LucideIcon } from 'lucide-react';
import { useId, type ComponentProps, type ReactNode } from 'react';
import './tile.css';

interface TileProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  title: string;
  footer?: ReactNode;
}

/** A large button with a description. Put several in an element of the class `tiles`. */
export function Tile({ icon: Icon, title, footer, children, ...rest }: TileProps) {
  const id = useId();
  return (
    <button type="button" className="tile" aria-labelledby={`${id}-title`} aria-describedby={id} {...rest}>
      <span className="tile-title" id={`${id}-title`}>
        <Icon aria-hidden />
        {title}
      </span>
      <span className="muted" id={id}>
        {children}
      </span>
      {footer && <span className="tile-footer">{footer}</span>}
    </button>
  );
}
