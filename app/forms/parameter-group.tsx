import { ChevronDown, ChevronUp, CircleHelp } from 'lucide-react';
import { useState } from 'react';
import { LEVELS } from '../../src/scenario/parameters/levels.ts';
import type { Parameter } from '../../src/scenario/parameters/parameter.ts';
import { readValue } from '../../src/scenario/parameters/read-value.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { Card } from '../controls/card.tsx';
import { Badge } from '../controls/states.tsx';
import { pathIn, useJumpPath, useProblemsIn, type Form } from './controls/form.ts';
import { ParameterField } from './parameter-field.tsx';

const isChanged = (form: Form, path: string, parameter: Parameter) =>
  parameter.refersTo !== 'table' &&
  String(form.values[path] ?? '') !== String(readValue(parameter, parameter.default) ?? '');

/** One heading's parameters: those that apply, with the rarely used folded away. */
export function ParameterGroup({ form, group }: { form: Form; group: string }) {
  const problems = useProblemsIn(form.address);
  const jumpPath = useJumpPath(form.address);
  const [unfolded, setUnfolded] = useState(false);
  const [explained, setExplained] = useState(false);

  const problemsAt = (path: string) => problems.filter(({ target }) => pathIn(form.address, target) === path);
  const needsAttention = (path: string) =>
    path === jumpPath || problemsAt(path).some(({ severity }) => severity !== 'notice');
  const entries = Object.entries(LEVELS[form.address.level].parameters).filter(
    ([path, parameter]) =>
      parameter.group === group && (parameter.applies?.(form.values) !== false || needsAttention(path)),
  );
  const rare = entries.filter(([, { advanced }]) => advanced);
  const heldOpen = rare.some(([path]) => needsAttention(path));
  // Kept in state, so that the field does not fold away at the keystroke that mends it.
  if (heldOpen && !unfolded) setUnfolded(true);
  if (entries.length === 0) return null;

  const shown = [...entries.filter(([, { advanced }]) => !advanced), ...(unfolded ? rare : [])];
  const changed = rare.filter(([path, parameter]) => isChanged(form, path, parameter)).length;
  const [more, less] = rare.length === entries.length ? ['Show', 'Hide'] : ['More', 'Less'];
  const actions = (
    <>
      {!unfolded && changed > 0 && <Badge tone="notice">{changed} changed</Badge>}
      {rare.length > 0 && (
        <Button
          variant="quiet"
          size="small"
          icon={unfolded ? ChevronUp : ChevronDown}
          aria-label={`${unfolded ? less : more}: ${group}`}
          aria-expanded={unfolded}
          disabled={heldOpen}
          onClick={() => setUnfolded(!unfolded)}
        >
          {unfolded ? less : more}
        </Button>
      )}
      <IconButton
        size="small"
        icon={CircleHelp}
        label={`Explain: ${group}`}
        aria-pressed={explained}
        onClick={() => {
          setExplained(!explained);
          if (shown.length === 0) setUnfolded(true);
        }}
      />
    </>
  );
  return (
    <Card title={group} actions={actions} className="parameter-group">
      {shown.length > 0 && (
        <div className="parameter-grid">
          {shown.map(([path, parameter]) => (
            <ParameterField
              key={path}
              {...{ form, path, parameter, explained }}
              problems={problemsAt(path)}
              wanted={path === jumpPath}
            />
          ))}
        </div>
      )}
    </Card>
  );
}
