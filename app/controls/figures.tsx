import './card.css';

export interface Figure {
  label: string;
  value: string;
}

/** A few headline numbers side by side. */
export const Figures = ({
  figures,
  className = 'preview-figures',
}: {
  figures: Figure[];
  className?: string;
}) => (
  <dl className={className}>
    {figures.map(({ label, value }) => (
      <div key={label}>
        <dt>{label}</dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);
