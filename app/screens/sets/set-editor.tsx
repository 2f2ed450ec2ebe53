import { Copy, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../controls/button.tsx';
import { ToneIcon } from '../../controls/states.tsx';
import { pathIn } from '../../forms/controls/form.ts';
import { SetProblems } from '../../forms/set-problems.tsx';
import { useCheck } from '../../store/check.ts';
import { editScenario, useScenario } from '../../store/project.ts';
import { addressOf } from '../../store/route.ts';
import { offerUndo } from '../../store/toasts.ts';
import { addAndShow, SETS, type SetLevel } from './set-actions.ts';
import './sets.css';

interface Props {
  level: SetLevel;
  index: number;
  /** What stands before and under each name in the list. */
  describe: (index: number) => { mark?: ReactNode; detail: ReactNode };
  /** Beside the chosen one's name. */
  badges?: ReactNode;
  /** Before Copy and Delete. */
  actions?: ReactNode;
  children: ReactNode;
}

/** The list of methods or programs, beside the one that is being edited. */
export function SetEditor({ level, index, describe, badges, actions, children }: Props) {
  const { noun, nameOf, copy, remove } = SETS[level];
  const names = useScenario()[level].map((set) => nameOf(set) || `Unnamed ${noun}`);
  const problems = useCheck((check) => check.problems);
  const deleteChosen = () => {
    editScenario((scenario) => remove(scenario, index));
    offerUndo(`Deleted the ${noun} “${names[index]}”.`);
  };
  return (
    <div className="set-editor">
      <nav className="set-list" aria-label={`The scenario’s ${level}`}>
        {names.map((name, at) => {
          const { mark, detail } = describe(at);
          const worst = problems.find(
            ({ target }) => pathIn({ level, index: at }, target) !== undefined,
          )?.severity;
          return (
            <a key={at} href={addressOf(level, at + 1)} aria-current={at === index}>
              <span className="set-name">
                {mark}
                <span>{name}</span>
                {worst && worst !== 'notice' && <ToneIcon tone={worst} />}
              </span>
              <span className="muted small">{detail}</span>
            </a>
          );
        })}
      </nav>
      <div className="stack">
        <div className="heading set-heading">
          <div className="row">
            <h2>{names[index]}</h2>
            {badges}
          </div>
          <div className="row">
            {actions}
            <Button
              size="small"
              icon={Copy}
              onClick={() => addAndShow(level, (scenario) => copy(scenario, index))}
            >
              Copy
            </Button>
            <Button size="small" icon={Trash2} onClick={deleteChosen}>
              Delete
            </Button>
          </div>
        </div>
        <SetProblems level={level} index={index} />
        {children}
      </div>
    </div>
  );
}
