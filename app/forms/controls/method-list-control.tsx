import { ArrowUp } from 'lucide-react';
import { methodsOf } from '../../../src/scenario/edits/methods.ts';
import { methodName } from '../../../src/scenario/scenario.ts';
import { IconButton } from '../../controls/button.tsx';
import { Checkbox } from '../../controls/inputs.tsx';
import { useScenario } from '../../store/project.ts';
import { addressOf } from '../../store/route.ts';
import { describeMethod } from './describe-method.ts';
import type { ControlProps } from './form.ts';

/** Every method of the scenario, with a tick for each that the program uses, and its place in the order. */
export function MethodListControl({ form, parameter, onChange, input }: ControlProps) {
  const { methods } = useScenario();
  const used = methodsOf(form.set);
  const names = [...new Set([...methods.map(methodName), ...used])].filter(Boolean);
  if (names.length === 0) {
    return (
      <p className="muted">
        The scenario has no methods yet. <a href={addressOf('methods')}>Add a method</a>, then tick it here.
      </p>
    );
  }
  return (
    <div
      className="method-list"
      role="group"
      aria-label={parameter.label}
      aria-describedby={input['aria-describedby']}
    >
      {names.map((name) => {
        const method = methods.find((candidate) => methodName(candidate) === name);
        const place = used.indexOf(name);
        return (
          <div key={name} className="row">
            <Checkbox
              label={name}
              checked={place >= 0}
              onChange={(checked) =>
                onChange(checked ? [...used, name] : used.filter((other) => other !== name))
              }
            />
            <span className="muted small">{method ? describeMethod(method) : 'No method has this name'}</span>
            {place > 0 && (
              <IconButton
                size="small"
                icon={ArrowUp}
                label={`Put ${name} before ${used[place - 1]}`}
                onClick={() => onChange(used.with(place - 1, name).with(place, used[place - 1]))}
              />
            )}
            {place >= 0 && used.length > 1 && (
              <span className="muted small numeric">
                {place + 1} of {used.length}
              </span>
            )}
          </div>
        );
      })}
    </div>
  );
}
