import type { RunResults } from '../../../../src/engine/summary.ts';
import { programsOf } from '../../../../src/reports/charts/results/programs.ts';
import { Field } from '../../../controls/field.tsx';
import { Select } from '../../../controls/select.tsx';
import { usePlace } from './place.ts';

export function ProgramPicker({ results }: { results: RunResults }) {
  const [{ program }, go] = usePlace(results);
  const options = programsOf(results.info).map(({ name, index }) => ({ value: String(index), label: name }));
  return (
    <Field label="Program">
      {(control) => (
        <Select
          {...control}
          value={String(program)}
          options={options}
          onChange={(value) => go({ program: Number(value) })}
        />
      )}
    </Field>
  );
}
