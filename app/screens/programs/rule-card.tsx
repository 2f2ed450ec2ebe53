import { useMemo } from 'react';
import { setValue } from '../../../src/scenario/edits/set-value.ts';
import { groundsOf, merged } from '../../../src/scenario/rules/marks.ts';
import {
  provenanceOf,
  SITE_CLASSES,
  TEMPLATE,
  templateIdOf,
  unknownTemplateText,
} from '../../../src/scenario/rules/provenance.ts';
import { Button } from '../../controls/button.tsx';
import { Card } from '../../controls/card.tsx';
import { Notice } from '../../controls/states.tsx';
import { editScenario, useScenario } from '../../store/project.ts';
import { offerUndo } from '../../store/toasts.ts';
import { MarkTable, MarkTally, RuleTables } from './rule-marks.tsx';

function detach(index: number) {
  editScenario((scenario) =>
    [TEMPLATE, SITE_CLASSES].reduce(
      (edited, key) => setValue(edited, { level: 'programs', index }, key, undefined),
      scenario,
    ),
  );
  offerUndo('The program is no longer credited to a rule.');
}

/** For a program made from a rule: what is in doubt, with the rest one click away. */
export function RuleCard({ index }: { index: number }) {
  const scenario = useScenario();
  const program = scenario.programs[index];
  const provenance = useMemo(() => provenanceOf(scenario, program), [scenario, program]);
  const id = templateIdOf(program);
  if (id === undefined) return null;
  const action = (
    <Button
      size="small"
      title="Keep its methods, and stop crediting them to the rule"
      onClick={() => detach(index)}
    >
      Detach from the rule
    </Button>
  );
  if (!provenance)
    return (
      <Notice tone="warning" actions={action}>
        {unknownTemplateText(id)}
      </Notice>
    );
  const grounds = groundsOf(provenance);
  const doubts = merged(grounds).filter(
    ({ mark, isDecisive }) => isDecisive || (mark !== 'read' && mark !== 'assumed'),
  );
  return (
    <Card title={`From ${provenance.rule.citation}`} actions={action}>
      <MarkTally lines={grounds} />
      {doubts.length > 0 && <MarkTable subject="To check" rows={doubts} />}
      <details className="rule-details">
        <summary>Every value with its source, and what is not modelled</summary>
        <MarkTable subject="The text" rows={provenance.rule.standing} />
        <RuleTables {...provenance} />
      </details>
    </Card>
  );
}
