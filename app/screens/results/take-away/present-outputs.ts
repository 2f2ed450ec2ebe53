import { OUTPUT_PARAMETERS } from '../../../../src/engine/parameters/outputs.ts';
import { resolveValues } from '../../../../src/engine/parameters/resolve.ts';
import type { ReportSubject } from '../../../../src/formats/report/report.ts';
import { useProject } from '../../../store/project.ts';
import type { ShownRun } from '../shown-run.ts';

/** A run under the outputs level as it now stands. That changes no result, so it needs no new run. */
export function withPresentOutputs({ project, results, problems }: ShownRun): ReportSubject {
  const { outputs } = useProject.getState().scenario;
  const info = { ...results.info, outputs: resolveValues(OUTPUT_PARAMETERS, outputs) };
  return { scenario: { ...project.scenario, outputs }, results: { ...results, info }, problems };
}
