import type { ReactNode } from 'react';
import './card.css';

interface HeadedProps {
  title?: ReactNode;
  description?: ReactNode;
  /** Buttons at the right of the title. */
  actions?: ReactNode;
  children?: ReactNode;
}

function Heading({ title, description, actions, as: Title }: HeadedProps & { as: 'h1' | 'h2' }) {
  return (
    <div className="heading">
      <div>
        {title && <Title>{title}</Title>}
        {description && <p className="muted">{description}</p>}
      </div>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

/** The frame of a screen, with its `h1`. Children are stacked. */
export function Screen({ children, ...heading }: HeadedProps & { title: string }) {
  return (
    <div className="screen stack">
      <Heading as="h1" {...heading} />
      {children}
    </div>
  );
}

/** A panel with an `h2`. Children are stacked. */
export function Card({ children, className = '', ...heading }: HeadedProps & { className?: string }) {
  return (
    <section className={`card stack ${className}`}>
      {(heading.title || heading.actions) && <Heading as="h2" {...heading} />}
      {children}
    </section>
  );
}
