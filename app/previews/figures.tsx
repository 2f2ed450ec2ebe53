import './previews.css';

export interface Figure {
  label: string;
  value: string;
}

/** A few headline numbers side by side. */
export const Figures = ({ figures }: { figures: Figure[] }) => (
  <dl className="preview-figures">
    {figures.map(({ label, value }) => (
      <div key={label}>
        <dt>{label}</dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);
