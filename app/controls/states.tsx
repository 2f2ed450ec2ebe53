import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import './states.css';
import type { Tone } from '../store/toasts.ts';

const TONE_ICONS = { error: CircleAlert, warning: TriangleAlert, notice: Info, success: CircleCheck };

export function ToneIcon({ tone }: { tone: Tone }) {
  const Icon = TONE_ICONS[tone];
  return <Icon className="tone-icon" data-tone={tone} role="img" aria-label={tone} />;
}

interface StateProps {
  title: string;
  icon?: LucideIcon;
  /** What to do next. */
  actions?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ title, icon: Icon, actions, children }: StateProps) {
  return (
    <div className="state">
      {Icon && <Icon aria-hidden />}
      <p className="state-title">{title}</p>
      {children && <div className="muted">{children}</div>}
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

export const ErrorState = (props: StateProps) => (
  <div role="alert" className="error-state">
    <EmptyState icon={CircleAlert} {...props} />
  </div>
);

export const Spinner = () => <LoaderCircle className="spinner" aria-hidden />;

export const LoadingState = ({ children = 'Loading…' }: { children?: ReactNode }) => (
  <div className="state loading-state muted" role="status">
    <Spinner />
    {children}
  </div>
);

/** A message across the page or a card. */
export function Notice({
  tone = 'notice',
  actions,
  children,
}: {
  tone?: Tone;
  actions?: ReactNode;
  children: ReactNode;
}) {
  return (
    <div className="notice" data-tone={tone} role={tone === 'error' ? 'alert' : 'status'}>
      <ToneIcon tone={tone} />
      <div className="notice-text">{children}</div>
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

export const Badge = ({ tone, children }: { tone?: Tone; children: ReactNode }) => (
  <span className="badge" data-tone={tone}>
    {children}
  </span>
);

/** A program's colour, beside its name. */
export const Swatch = ({ colour }: { colour: string }) => (
  <span className="swatch" style={{ background: colour }} />
);

/** `share` is from 0 to 1; without it the bar shows only that work goes on. */
export const ProgressBar = ({ label, share }: { label: string; share?: number }) => (
  <progress className="progress" aria-label={label} value={share} />
);
