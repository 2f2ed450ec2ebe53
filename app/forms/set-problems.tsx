import { setAt, setValue, type SetAddress } from '../../src/scenario/edits/set-value.ts';
import { LEVELS } from '../../src/scenario/parameters/levels.ts';
import { Button } from '../controls/button.tsx';
import { Notice } from '../controls/states.tsx';
import { editScenario, useProject } from '../store/project.ts';
import { pathIn, useJumpPath, useProblemsIn } from './controls/form.ts';
import { useArrival } from './use-arrival.ts';

/** The problems of a level, program or method that have no field to stand at, such as a key that is not known. */
export function SetProblems(address: SetAddress) {
  const hasNoField = (path?: string) =>
    path !== undefined && !Object.hasOwn(LEVELS[address.level].parameters, path);
  const problems = useProblemsIn(address).filter(({ target }) => hasNoField(pathIn(address, target)));
  const ref = useArrival(hasNoField(useJumpPath(address)));
  const values = useProject((project) => setAt(project.scenario, address)?.values) ?? {};
  return (
    <div ref={ref} className="stack" tabIndex={-1} hidden={problems.length === 0}>
      {problems.map(({ severity, message, remedy, target }) => {
        const path = pathIn(address, target) ?? '';
        const isSet = Object.hasOwn(values, path);
        const remove = () => editScenario((scenario) => setValue(scenario, address, path, undefined));
        return (
          <Notice
            key={path + message}
            tone={severity}
            actions={
              isSet && (
                <Button size="small" onClick={remove}>
                  Remove the key
                </Button>
              )
            }
          >
            {message} {remedy} {isSet && <code>{`${path}: ${JSON.stringify(values[path])}`}</code>}
          </Notice>
        );
      })}
    </div>
  );
}
