import { Play } from 'lucide-react';
import { useState } from 'react';
import { Badge, Spinner } from '../../controls/states.tsx';
import { Tile } from '../../controls/tile.tsx';
import { openNew } from '../../storage/library.ts';
import { reportFailure } from '../../storage/session.ts';
import { scenarioWorker, stopReadingWeather } from '../../store/checker.ts';
import { startRun } from '../../store/run-control.ts';
import { EXAMPLES, fetchExample, type Example } from './examples.ts';

async function runExample(example: Example): Promise<void> {
  stopReadingWeather();
  const { project } = await scenarioWorker.read(await fetchExample(example));
  if (await openNew({ ...project, name: `${example.title} (synthetic)` }, example.folder)) await startRun();
}

export function ExampleTiles() {
  const [opening, setOpening] = useState<Example>();
  const open = (example: Example) => {
    setOpening(example);
    runExample(example)
      .catch(reportFailure('opened'))
      .finally(() => setOpening(undefined));
  };
  return (
    <div className="tiles">
      {EXAMPLES.map((example) => (
        <Tile
          key={example.folder}
          icon={example.icon}
          title={example.title}
          disabled={opening !== undefined}
          onClick={() => open(example)}
          footer={
            <>
              <Badge>Synthetic</Badge>
              <span className="example-action">
                {opening === example ? <Spinner /> : <Play aria-hidden />} Open and run
              </span>
            </>
          }
        >
          {example.summary}
        </Tile>
      ))}
    </div>
  );
}
