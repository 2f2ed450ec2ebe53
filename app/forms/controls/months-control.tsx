import type { ControlProps } from './form.ts';

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

export function MonthsControl({ form, path, parameter, onChange, input }: ControlProps) {
  const chosen = form.values[path] as number[];
  const toggle = (month: number) =>
    onChange(
      chosen.includes(month)
        ? chosen.filter((other) => other !== month)
        : [...chosen, month].sort((a, b) => a - b),
    );
  return (
    <div
      className="months"
      role="group"
      aria-label={parameter.label}
      aria-describedby={input['aria-describedby']}
    >
      {MONTHS.map((name, index) => (
        <label key={name}>
          <input
            type="checkbox"
            aria-label={name}
            checked={chosen.includes(index + 1)}
            // An empty list would read as "not set", which means every month.
            disabled={chosen.every((month) => month === index + 1)}
            onChange={() => toggle(index + 1)}
          />
          {name.slice(0, 3)}
        </label>
      ))}
    </div>
  );
}
