import { setAt, type SetAddress } from '../../src/scenario/edits/set-value.ts';
import { LEVELS } from '../../src/scenario/parameters/levels.ts';
import { resolveValues } from '../../src/scenario/parameters/resolve.ts';
import { useProject } from '../store/project.ts';
import { groupsOf } from './groups.ts';
import { ParameterGroup } from './parameter-group.tsx';
import './forms.css';

/** A card for each group of a level's parameters, as siblings: put it in a `stack` or `columns` element. */
export function ParameterForm({
  level,
  index,
  groups = groupsOf(level),
}: SetAddress & { groups?: readonly string[] }) {
  const set = useProject((project) => setAt(project.scenario, { level, index }));
  if (!set) return null;
  const values = resolveValues(LEVELS[level].parameters, set);
  return groups.map((group) => (
    <ParameterGroup
      key={`${level} ${index} ${group}`}
      group={group}
      form={{ address: { level, index }, set, values }}
    />
  ));
}
