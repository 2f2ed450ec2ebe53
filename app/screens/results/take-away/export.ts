import { create } from 'zustand';
import { pace } from '../../../../src/common/pace.ts';
import { messageOf } from '../../../../src/common/wording.ts';
import { isOfOlderModel } from '../../../../src/engine/model.ts';
import { zipFiles } from '../../../../src/formats/zip/write-zip.ts';
import { resultFiles } from '../../../../src/workers/runs/export-results.ts';
import { blobOf, download } from '../../../controls/download.ts';
import { getPool } from '../../../store/pool.ts';
import { useProject } from '../../../store/project.ts';
import { showToast } from '../../../store/toasts.ts';
import { modelOfRun } from '../shared/run-model.ts';
import type { ShownRun } from '../shared/shown-run.ts';
import { withPresentOutputs } from './present-outputs.ts';

const LONGEST_NAME = 60;

/** The export under way. It is kept outside the screen, so that it goes on while the user looks at another. */
export const useExport = create<{ controller?: AbortController; share?: number }>(() => ({}));

async function* paced<T>(items: AsyncIterable<T>, signal: AbortSignal): AsyncIterable<T> {
  for await (const item of items) {
    yield item;
    await pace();
    signal.throwIfAborted();
  }
}

/** Downloads the output folder as a zip, which is packed a file at a time as the workers make them. */
export async function exportResults(shown: ShownRun): Promise<void> {
  if (useExport.getState().controller) return;
  const controller = new AbortController();
  const { signal } = controller;
  // Cut short here, so that a long name cannot push the extension off.
  const name = [...useProject.getState().name].slice(0, LONGEST_NAME).join('').trim() || 'LDAR Studio';
  const end = () => useExport.getState().controller === controller && useExport.setState({}, true);
  const onProgress = (share: number) => signal.aborted || useExport.setState({ share });
  useExport.setState({ controller });
  signal.addEventListener('abort', end);
  try {
    const subject = withPresentOutputs(shown);
    const model = isOfOlderModel(shown.results.info)
      ? undefined
      : await modelOfRun(shown.project, shown.results);
    const run = { ...subject, model: model && { ...model, info: subject.results.info } };
    const files = resultFiles(await getPool(), run, { signal, onProgress });
    download(`${name} results.zip`, await blobOf(paced(zipFiles(files), signal), 'application/zip'));
  } catch (error) {
    if (!signal.aborted)
      showToast({ tone: 'error', message: `The results could not be exported. ${messageOf(error)}` });
  }
  end();
}
