import { addMethod } from '../../../src/scenario/edits/methods.ts';
import { Tile } from '../../controls/tile.tsx';
import { addAndShow } from '../sets/set-actions.ts';
import { STARTING_METHODS } from './starting-methods.ts';

export const ILLUSTRATIVE =
  'The figures are illustrative. Replace them with your vendor’s before you rely on the results.';

export function MethodChoices({ onChosen }: { onChosen?: () => void }) {
  return (
    <div className="tiles">
      {STARTING_METHODS.map(({ icon, summary, values }) => (
        <Tile
          key={values.method_name}
          icon={icon}
          title={values.method_name}
          onClick={() => {
            onChosen?.();
            addAndShow('methods', (scenario) => addMethod(scenario, values));
          }}
        >
          {summary}
        </Tile>
      ))}
    </div>
  );
}
