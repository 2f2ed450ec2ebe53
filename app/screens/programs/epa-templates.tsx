import { Landmark } from 'lucide-react';
import { useMemo, useState } from 'react';
import { addEpaPrograms, type EpaChoices } from '../../../src/scenario/rules/add-epa-programs.ts';
import { EPA_REFERENCES, EPA_REPAIR_DAYS, type EpaReference } from '../../../src/scenario/rules/epa-rule.ts';
import { siteTypesOf } from '../../../src/scenario/rules/site-types.ts';
import { Button } from '../../controls/button.tsx';
import { Dialog } from '../../controls/dialog.tsx';
import { Field } from '../../controls/field.tsx';
import { Checkbox } from '../../controls/inputs.tsx';
import { Select } from '../../controls/select.tsx';
import { Notice } from '../../controls/states.tsx';
import { editScenario, useScenario } from '../../store/project.ts';
import { offerUndo } from '../../store/toasts.ts';

const REFERENCES: { value: EpaReference; label: string }[] = [
  { value: 'quarterly', label: 'Quarterly OGI' },
  { value: 'semiannual', label: 'Semiannual OGI' },
];
const MOST_TYPES = 60;

export const EpaNotice = () => (
  <Notice tone="warning">
    A starting point: check it against the current text of 40 CFR 60.5398b. Costs, survey times and the 50%
    detection rates are illustrative, and the rule sets none of them.
  </Notice>
);

function EpaDialog({ onClose }: { onClose: () => void }) {
  const scenario = useScenario();
  const types = useMemo(() => siteTypesOf(scenario).slice(0, MOST_TYPES), [scenario]);
  const [choices, setChoices] = useState<EpaChoices>({
    reference: 'quarterly',
    wellheadOnlyTypes: [],
    setsRepairDelay: true,
  });
  const choose = (change: Partial<EpaChoices>) => setChoices({ ...choices, ...change });
  const { reference, wellheadOnlyTypes, setsRepairDelay } = choices;
  const add = () => {
    editScenario((current) => addEpaPrograms(current, choices));
    onClose();
    offerUndo(`Added EPA’s programs. The reference is now ${reference} OGI.`);
  };
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" onClick={add}>
        Add the programs
      </Button>
    </>
  );
  return (
    <Dialog
      title="Programs from EPA’s rule"
      description="Subpart OOOOb: the required surveys, and each alternative to them."
      onClose={onClose}
      actions={actions}
    >
      <Field label="Required program">
        {(control) => (
          <Select
            {...control}
            value={reference}
            options={REFERENCES}
            onChange={(next) => choose({ reference: next })}
          />
        )}
      </Field>
      <ul aria-label="Alternatives" className="muted">
        {EPA_REFERENCES[reference].screenings.map((screening, index) => (
          <li key={index}>
            {screening.perYear} screenings a year at {screening.limit} kg/h
            {'withAnnualOgi' in screening && ', plus annual OGI'}
          </li>
        ))}
        <li>Continuous monitors</li>
      </ul>
      {types.length > 0 && (
        <div role="group" className="field" aria-labelledby="wellhead-types">
          <p id="wellhead-types" className="field-label">
            Wellhead-only site types, where monitors have lower action levels
          </p>
          {types.map((type) => (
            <Checkbox
              key={type}
              label={type}
              checked={wellheadOnlyTypes.includes(type)}
              onChange={(isOn) =>
                choose({
                  wellheadOnlyTypes: isOn
                    ? [...wellheadOnlyTypes, type]
                    : wellheadOnlyTypes.filter((other) => other !== type),
                })
              }
            />
          ))}
        </div>
      )}
      <Checkbox
        label={`Set the repair delay to the rule’s ${EPA_REPAIR_DAYS} days, for every program of the scenario`}
        checked={setsRepairDelay}
        onChange={(next) => choose({ setsRepairDelay: next })}
      />
      <EpaNotice />
    </Dialog>
  );
}

export function EpaTemplates() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={Landmark} onClick={() => setOpen(true)}>
        Add from EPA’s rule…
      </Button>
      {isOpen && <EpaDialog onClose={() => setOpen(false)} />}
    </>
  );
}
