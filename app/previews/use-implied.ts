import { useEffect, useState } from 'react';
import type { Model } from '../../src/engine/model.ts';
import { implyEmissions, type Implied } from './figures/implied-emissions.ts';

/** Short enough that typing does not stutter. */
const SLICE_MS = 12;

export interface ModelImplied {
  model: Model;
  implied: Implied[];
}

/** What a model implies, worked out in slices. Until it is ready, that of the model before stays. */
export function useImplied(model: Model | undefined): ModelImplied | undefined {
  const [latest, setLatest] = useState<ModelImplied>();
  if (!model && latest) setLatest(undefined);
  useEffect(() => {
    if (!model) return;
    const steps = implyEmissions(model);
    const work = () => {
      const until = performance.now() + SLICE_MS;
      let step = steps.next();
      while (!step.done && performance.now() < until) step = steps.next();
      if (step.done) setLatest({ model, implied: step.value });
      else timer = setTimeout(work);
    };
    let timer = setTimeout(work);
    return () => clearTimeout(timer);
  }, [model]);
  return latest;
}
