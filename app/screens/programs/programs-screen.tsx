import { Workflow } from 'lucide-react';
import { programStyle } from '../../../src/reports/charts/palette.ts';
import { methodsOf } from '../../../src/scenario/edits/methods.ts';
import { rolesOf } from '../../../src/scenario/edits/programs.ts';
import { setValue } from '../../../src/scenario/edits/set-value.ts';
import { programName } from '../../../src/scenario/scenario.ts';
import { Button } from '../../controls/button.tsx';
import { Card, Screen } from '../../controls/card.tsx';
import { ErrorBoundary } from '../../controls/error-boundary.tsx';
import { Badge, EmptyState, Swatch } from '../../controls/states.tsx';
import { groupsOf } from '../../forms/groups.ts';
import { ParameterForm } from '../../forms/parameter-form.tsx';
import { ProgramFlow } from '../../previews/program-flow.tsx';
import { editScenario, useScenario } from '../../store/project.ts';
import { useChosenIndex } from '../sets/set-actions.ts';
import { SetEditor } from '../sets/set-editor.tsx';
import { AddProgramMenu } from './add-program-menu.tsx';
import { RuleCard } from './rule-card.tsx';
import { AddRule } from './rule-dialog.tsx';
import { templateIdOf } from '../../../src/scenario/rules/provenance.ts';

const ROLES = [
  { role: 'baseline', label: 'Baseline', meaning: 'Mitigation is measured against it' },
  { role: 'reference', label: 'Reference', meaning: 'Every other program is judged against it' },
] as const;

export function ProgramsScreen() {
  const scenario = useScenario();
  const { programs } = scenario;
  const index = useChosenIndex(programs.length);
  const roles = rolesOf(scenario);
  const heldBy = (at: number) => ROLES.filter(({ role }) => roles[role] === at);
  const describe = (at: number) => ({
    mark: <Swatch colour={programStyle(at, roles.baseline).colour} />,
    detail: [
      ...heldBy(at).map(({ label }) => label),
      methodsOf(programs[at]).join(', ') || 'No methods',
    ].join(' · '),
  });
  const assign = (role: string) =>
    editScenario((current) =>
      setValue(current, { level: 'settings' }, `${role}_program`, programName(programs[index])),
    );
  return (
    <Screen
      title="Programs"
      description="The sets of methods to compare. Each one meets the very same emissions."
      actions={
        <>
          <AddRule />
          <AddProgramMenu />
        </>
      }
    >
      {programs.length === 0 ? (
        <Card>
          <EmptyState icon={Workflow} title="No programs yet">
            Add an empty program as the baseline, then the one that the regulator requires, then your own.
          </EmptyState>
        </Card>
      ) : (
        <SetEditor
          level="programs"
          index={index}
          describe={describe}
          badges={heldBy(index).map(({ label, meaning }) => (
            <span key={label} className="row muted small">
              <Badge tone="notice">{label}</Badge>
              {meaning}
            </span>
          ))}
          actions={
            heldBy(index).length === 0 &&
            ROLES.map(({ role, meaning }) => (
              <Button key={role} size="small" title={meaning} onClick={() => assign(role)}>
                Make {role}
              </Button>
            ))
          }
        >
          <RuleCard index={index} />
          <ParameterForm level="programs" index={index} groups={['Program']} />
          <Card title="From survey to repair">
            <ErrorBoundary key={index} what="The flow">
              <ProgramFlow index={index} />
            </ErrorBoundary>
          </Card>
          <ParameterForm
            level="programs"
            index={index}
            groups={groupsOf('programs', templateIdOf(programs[index]) ? ['Program'] : ['Program', 'Rule'])}
          />
        </SetEditor>
      )}
    </Screen>
  );
}
