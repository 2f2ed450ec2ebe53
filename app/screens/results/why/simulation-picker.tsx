import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import type { RunResults } from '../../../../src/engine/summary.ts';
import { figure } from '../../../../src/reports/charts/figures.ts';
import { Button, IconButton } from '../../../controls/button.tsx';
import { Field } from '../../../controls/field.tsx';
import { TextInput } from '../../../controls/inputs.tsx';
import { Menu, MenuItem } from '../../../controls/menu.tsx';
import { usePlace } from '../shared/place.ts';

const RANKS = { 'Lowest emissions': 0, 'Median emissions': 0.5, 'Highest emissions': 1 };

/** Simulations are numbered from 0, as in the exported files. */
export function SimulationPicker({ results }: { results: RunResults }) {
  const [{ simulation, program }, go] = usePlace(results);
  const [typed, setTyped] = useState<string>();
  const count = results.simulations.length;
  const isValid = (text: string) => /^\d+$/.test(text.trim()) && Number(text) < count;
  function type(text: string) {
    setTyped(text);
    if (isValid(text)) go({ simulation: Number(text) });
  }
  function openRanked(share: number) {
    const ranked = results.simulations.toSorted(
      (a, b) => a.programs[program].emittedKg - b.programs[program].emittedKg,
    );
    go({ simulation: ranked[Math.floor(share * (count - 1))].simulation });
  }
  const step = (by: number) => () => go({ simulation: (simulation + by + count) % count });
  const error = typed && !isValid(typed) && `Give a whole number from 0 to ${figure(count - 1)}.`;
  return (
    <Field label={`Simulation, from 0 to ${figure(count - 1)}`} error={error}>
      {(control) => (
        <div className="row simulation-picker">
          <TextInput
            {...control}
            inputMode="numeric"
            value={typed ?? String(simulation)}
            onChange={type}
            onBlur={() => setTyped(undefined)}
          />
          <IconButton icon={ChevronLeft} label="Previous simulation" onClick={step(-1)} />
          <IconButton icon={ChevronRight} label="Next simulation" onClick={step(1)} />
          <Menu align="start" trigger={<Button>Find…</Button>}>
            {Object.entries(RANKS).map(([label, share]) => (
              <MenuItem key={label} onSelect={() => openRanked(share)}>
                {label}
              </MenuItem>
            ))}
          </Menu>
        </div>
      )}
    </Field>
  );
}
