import { Button } from '../controls/button.tsx';
import { Notice } from '../controls/states.tsx';
import { saveNow } from '../storage/autosave.ts';
import { openSaved } from '../storage/library.ts';
import { reportFailure, useSession } from '../storage/session.ts';
import { ExportScenario } from './export-scenario.tsx';

const OTHER_TAB = {
  opened: 'This scenario is also open in another tab. If both change it, the later one is saved as a copy.',
  changed:
    'Another tab has changed this scenario. Load its version, or go on here and your changes are saved as a copy.',
  deleted: 'Another tab has deleted this scenario. It is saved again if you change it here.',
  forked:
    'Another tab had changed this scenario, so your changes here are saved as a copy. Both are among your saved scenarios.',
};

export function SavingNotice() {
  const failure = useSession((session) => session.failure);
  const otherTab = useSession((session) => session.otherTab);
  const id = useSession((session) => session.id);
  if (failure) {
    const actions = (
      <>
        <Button size="small" onClick={saveNow}>
          Try again
        </Button>
        <ExportScenario />
      </>
    );
    return (
      <Notice tone="error" actions={actions}>
        <strong>Your changes are not being saved.</strong> {failure} They last until you close this tab:
        export the scenario to keep them.
      </Notice>
    );
  }
  if (!otherTab || id === undefined) return null;
  const action =
    otherTab === 'changed' ? (
      <Button size="small" onClick={() => openSaved(id).catch(reportFailure('opened'))}>
        Load its version
      </Button>
    ) : (
      <Button size="small" onClick={() => useSession.setState({ otherTab: undefined })}>
        Dismiss
      </Button>
    );
  return (
    <Notice tone="warning" actions={action}>
      {OTHER_TAB[otherTab]}
    </Notice>
  );
}
