import { useState } from 'react';
import { renameMethod } from '../../../src/scenario/edits/methods.ts';
import { isTaken } from '../../../src/scenario/edits/names.ts';
import { renameProgram } from '../../../src/scenario/edits/programs.ts';
import { methodName, programName } from '../../../src/scenario/scenario.ts';
import { TextInput } from '../../controls/inputs.tsx';
import { editScenario, useScenario } from '../../store/project.ts';
import type { ControlProps } from './form.ts';

const KINDS = {
  methods: { noun: 'method', nameOf: methodName, rename: renameMethod },
  programs: { noun: 'program', nameOf: programName, rename: renameProgram },
};

/** Renames on Enter or on leaving the box, so that a half-typed name never takes over another's references. */
export function NameControl({ form, input }: ControlProps) {
  const { index = 0 } = form.address;
  const level = form.address.level === 'methods' ? 'methods' : 'programs';
  const { noun, nameOf, rename } = KINDS[level];
  const others = useScenario()[level].toSpliced(index, 1).map(nameOf);
  const [draft, setDraft] = useState<string>();
  const name = draft?.trim();
  const refusal =
    name === ''
      ? `A ${noun} needs a name.`
      : name && isTaken(name, others) && `Another ${noun} has this name.`;
  const commit = () => {
    if (refusal) return;
    if (name && name !== nameOf(form.set)) editScenario((scenario) => rename(scenario, index, name));
    setDraft(undefined);
  };
  return (
    <>
      <TextInput
        {...input}
        aria-invalid={input['aria-invalid'] || Boolean(refusal)}
        value={draft ?? nameOf(form.set)}
        onChange={setDraft}
        onBlur={commit}
        onKeyDown={({ key }) => {
          if (key === 'Enter') commit();
          if (key === 'Escape') setDraft(undefined);
        }}
      />
      {refusal && (
        <div className="field-notes" role="alert">
          <p data-severity="error">
            {refusal} It is still called {nameOf(form.set)}.
          </p>
        </div>
      )}
    </>
  );
}
