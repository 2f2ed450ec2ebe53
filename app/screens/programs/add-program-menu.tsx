import { Plus } from 'lucide-react';
import { addProgram, rolesOf } from '../../../src/scenario/edits/programs.ts';
import { setValue } from '../../../src/scenario/edits/set-value.ts';
import { METHOD_PARAMETERS } from '../../../src/scenario/parameters/method.ts';
import { resolveValues } from '../../../src/scenario/parameters/resolve.ts';
import { programName, type Scenario } from '../../../src/scenario/scenario.ts';
import { Button } from '../../controls/button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../controls/menu.tsx';
import { useScenario } from '../../store/project.ts';
import { addAndShow } from '../sets/set-actions.ts';

/** For each scheduled method, the methods of the plainest program that uses it. */
function suggestions(scenario: Scenario): { methods: string[]; hint?: string }[] {
  const methods = scenario.methods
    .map((set) => resolveValues(METHOD_PARAMETERS, set))
    .filter((method) => method.method_name);
  const tagger = methods.find((method) => method.is_follow_up && method.measurement_scale === 'component');
  return methods
    .filter((method) => !method.is_follow_up)
    .map((method) => {
      const followUp = method['follow_up.preferred_method'] ?? tagger?.method_name;
      if (method.measurement_scale === 'component') return { methods: [method.method_name] };
      if (followUp) return { methods: [method.method_name, followUp] };
      return { methods: [method.method_name], hint: 'Only measures. For repairs, add a follow-up method.' };
    });
}

/** Where they are lacking, an empty program becomes the baseline, and a scenario's second program the reference. */
function withProgram(scenario: Scenario, methods: string[]): Scenario {
  const count = scenario.programs.length;
  const name = methods.length > 0 ? `${methods[0]} program` : count === 0 ? 'No program' : 'New program';
  const added = addProgram(scenario, { program_name: name, method_labels: methods });
  const { baseline, reference } = rolesOf(scenario);
  const role =
    baseline < 0 && methods.length === 0
      ? 'baseline_program'
      : count === 1 && reference < 0 && 'reference_program';
  return role ? setValue(added, { level: 'settings' }, role, programName(added.programs[count])) : added;
}

export function AddProgramMenu() {
  const offered = suggestions(useScenario());
  const add = (methods: string[]) => addAndShow('programs', (scenario) => withProgram(scenario, methods));
  return (
    <Menu trigger={<Button icon={Plus}>Add program</Button>}>
      {offered.map(({ methods, hint }, index) => (
        <MenuItem key={index} hint={hint} onSelect={() => add(methods)}>
          {methods.join(' with ')}
        </MenuItem>
      ))}
      {offered.length > 0 && <MenuSeparator />}
      <MenuItem hint="Choose its methods yourself" onSelect={() => add([])}>
        Empty program
      </MenuItem>
    </Menu>
  );
}
