import { ChevronDown, FileSpreadsheet, FileText } from 'lucide-react';
import { comparisonCsv } from '../../../../src/formats/outputs/comparison-csv.ts';
import { SUMMARY_NAMES, summaryFile } from '../../../../src/formats/outputs/summary-files.ts';
import { reportHtml } from '../../../../src/formats/report/report.ts';
import { Button } from '../../../controls/button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../../controls/menu.tsx';
import { download } from '../../../download.ts';
import { messageOf } from '../../../format.ts';
import { showToast } from '../../../store/toasts.ts';
import type { ShownRun } from '../shown-run.ts';

async function save(name: string, type: string, make: () => BlobPart[] | Promise<BlobPart[]>): Promise<void> {
  try {
    download(name, new Blob(await make(), { type }));
  } catch (error) {
    showToast({ tone: 'error', message: `${name} could not be written. ${messageOf(error)}` });
  }
}

/** The report, and each summary on its own. None needs the model, so they work for any saved run. */
export function FilesMenu({ run: { project, results, problems, isGrowing } }: { run: ShownRun }) {
  const report = async () => [await reportHtml({ scenario: project.scenario, results, problems })];
  const tables = [
    { name: 'Program Comparison.csv', make: () => [comparisonCsv(results)] },
    ...SUMMARY_NAMES.map((name) => ({ name: `${name}.csv`, make: () => summaryFile(name, results).chunks })),
  ];
  const trigger = (
    <Button disabled={isGrowing}>
      Report and CSVs <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem
        icon={FileText}
        hint="Verdicts, charts and inputs, to print or send"
        onSelect={() => void save('Report.html', 'text/html', report)}
      >
        Report.html
      </MenuItem>
      <MenuSeparator />
      {tables.map(({ name, make }) => (
        <MenuItem key={name} icon={FileSpreadsheet} onSelect={() => void save(name, 'text/csv', make)}>
          {name}
        </MenuItem>
      ))}
    </Menu>
  );
}
