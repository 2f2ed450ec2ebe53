import { FileUp } from 'lucide-react';
import { useLayoutEffect, useState } from 'react';
import { EmptyState, LoadingState } from '../controls/states.tsx';
import { useSession } from '../storage/session.ts';
import { routeOf } from '../store/route.ts';
import { droppedFiles } from './dropped-files.ts';
import { takeFiles, useIntake } from './take-files.ts';
import './intake.css';

const destination = () =>
  useSession.getState().id === undefined || routeOf(location.hash).screen === 'home' ? 'new' : 'open';

/** Makes the whole window take dropped files. */
export function DropTarget() {
  const [over, setOver] = useState<'new' | 'open'>();
  const isReading = useIntake((intake) => intake.isReading);
  useLayoutEffect(() => {
    const controller = new AbortController();
    const on = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      react: (event: DragEvent, data: DataTransfer) => void,
    ) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        react(event, event.dataTransfer);
      };
      addEventListener(type, listener, controller);
    };
    // The cover comes up under the pointer, and must accept the files as they enter it.
    for (const type of ['dragenter', 'dragover'] as const) on(type, () => setOver(destination()));
    on('dragleave', ({ relatedTarget }) => relatedTarget ?? setOver(undefined));
    on('drop', (_, data) => {
      setOver(undefined);
      void takeFiles(droppedFiles(data), destination());
    });
    return () => controller.abort();
  }, []);
  if (isReading) {
    return (
      <div className="drop-cover" data-reading>
        <LoadingState>Reading the files…</LoadingState>
      </div>
    );
  }
  return (
    over && (
      <div className="drop-cover">
        <EmptyState
          icon={FileUp}
          title={over === 'new' ? 'Drop to open as a new scenario' : 'Drop to add to this scenario'}
        >
          {over === 'open' && 'You can undo it. A whole scenario opens beside this one. '}
          Nothing leaves your computer.
        </EmptyState>
      </div>
    )
  );
}
