import { Plus } from 'lucide-react';
import { programName } from '../../../../src/engine/scenario/scenario.ts';
import { addCandidate } from '../../../../src/engine/studies/add-candidate.ts';
import { changesAt } from '../../../../src/engine/studies/points.ts';
import { winnerOf, type StudyResult } from '../../../../src/engine/studies/results.ts';
import { counted } from '../../../../src/engine/wording.ts';
import { searchFindings, valueWithUnit } from '../../../../src/formats/studies/findings.ts';
import { Button } from '../../../controls/button.tsx';
import { Card } from '../../../controls/card.tsx';
import { editScenario, useScenario } from '../../../store/project.ts';
import { navigate } from '../../../store/route.ts';
import { offerUndo } from '../../../store/toasts.ts';

export function SearchFinding({ result, isDated }: { result: StudyResult; isDated: boolean }) {
  const { study, points, variables } = result;
  const [conclusion, ...evidence] = searchFindings(result);
  const winner = winnerOf(result);
  const values = winner ? points[winner.point].values : [];
  const added = useScenario().programs.findIndex((program) => programName(program) === winner?.program.name);
  const add = () => {
    editScenario((scenario) => addCandidate(scenario, study.program ?? '', changesAt(study, values)));
    offerUndo(`Added the program “${winner?.program.name}”.`);
  };
  const action =
    added >= 0 ? (
      <Button onClick={() => navigate('programs', added + 1)}>Open the added program</Button>
    ) : (
      <Button variant="primary" icon={Plus} disabled={isDated} onClick={add}>
        Add to the scenario
      </Button>
    );
  return (
    <Card title={conclusion} actions={winner && action}>
      {winner && (
        <dl className="winner">
          {variables.map((variable, i) => (
            <div key={i}>
              <dt className="muted small">{variable.title}</dt>
              <dd>{valueWithUnit(values[i] ?? NaN, variable)}</dd>
            </div>
          ))}
        </dl>
      )}
      <p className="study-prose">{evidence.join(' ')}</p>
      {winner && (
        <p className="study-prose muted">
          The cheapest is seldom far above the reference, so an ordinary run may need about{' '}
          {counted(winner.simulations, 'simulation')} to give the same verdict.
        </p>
      )}
    </Card>
  );
}
