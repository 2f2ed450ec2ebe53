import { useMemo, useState } from 'react';
import { LEVELS } from '../../../src/scenario/parameters/levels.ts';
import { pathIn, useJumpPath, useProblemsIn } from '../../forms/controls/form.ts';
import { ParameterForm } from '../../forms/parameter-form.tsx';
import { WORLD_GROUPS } from '../../store/jump.ts';
import { useScenario } from '../../store/project.ts';
import { isInUse } from './usual-kinds.ts';
import { USUAL_KINDS } from '../../../src/engine/summary.ts';

const WORLD = { level: 'world' } as const;

/** The parameters of LDAR-Sim's two kinds and of repairs. Beside a table of kinds, one that is not used stays away until it is wanted. */
export function WorldForms() {
  const scenario = useScenario();
  const paths = [useJumpPath(WORLD), ...useProblemsIn(WORLD).map(({ target }) => pathIn(WORLD, target))];
  const wanted = paths.map((path) => LEVELS.world.parameters[path ?? '']?.group);
  const unused = useMemo(
    () =>
      scenario.tables.kinds
        ? USUAL_KINDS.filter((kind) => !isInUse(scenario, kind)).map(({ name }) => name)
        : [],
    [scenario],
  );
  // Kept in state, so that a form does not vanish while its chance is being retyped.
  const [hidden, setHidden] = useState(unused);
  const stillHidden = hidden.filter((group) => unused.includes(group) && !wanted.includes(group));
  if (stillHidden.length < hidden.length) setHidden(stillHidden);
  return (
    <div className="emission-forms">
      <ParameterForm
        level="world"
        groups={WORLD_GROUPS.emissions.filter((group) => !stillHidden.includes(group))}
      />
    </div>
  );
}
