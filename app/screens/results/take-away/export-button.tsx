import { Download } from 'lucide-react';
import { Button } from '../../../controls/button.tsx';
import { Notice, ProgressBar } from '../../../controls/states.tsx';
import type { ShownRun } from '../shared/shown-run.ts';
import { exportResults, useExport } from './export.ts';

export function ExportButton({ run }: { run: ShownRun }) {
  const isExporting = useExport(({ controller }) => controller !== undefined);
  return (
    <Button
      icon={Download}
      title="The whole output folder, as a zip"
      disabled={run.isGrowing}
      aria-busy={isExporting}
      onClick={() => void exportResults(run)}
    >
      Export results
    </Button>
  );
}

export function ExportProgress() {
  const { controller, share } = useExport();
  if (!controller) return null;
  return (
    <Notice actions={<Button onClick={() => controller.abort()}>Cancel export</Button>}>
      <div className="export-progress">
        Writing the output folder. It downloads when it is complete.
        <ProgressBar label="Export" share={share} />
      </div>
    </Notice>
  );
}
