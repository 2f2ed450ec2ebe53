import type { RunResults, SimulationSummary } from '../../src/engine/summary.ts';
import type { Problem } from '../../src/scenario/problem.ts';
import type { Project } from '../../src/scenario/project.ts';
import { packProject, unpackProject, type PackedProject } from '../../src/workers/scenario/pack-project.ts';
import {
  packList,
  packWhole,
  unpackList,
  unpackWhole,
  type Parts,
} from '../../src/workers/scenario/parts.ts';
import type { NamedProject } from '../store/project.ts';
import type { Run } from '../store/run.ts';
import type { SlotContent } from '../store/slots.ts';
import { runFromModel1, studyResultsFromModel1 } from './from-model-1.ts';

/** Raise it when the shape below changes, and have `unpackSnapshot` convert each older one. */
export const FORMAT = 1;
/** Raise it when results change in shape, and have `unpackRun` convert each older one. */
const RUN_VERSION = 2;

export interface FinishedRun extends Pick<Run, 'status' | 'error' | 'problems'> {
  project: Project;
  results: RunResults;
}

/** All that is saved of one scenario. */
export interface Snapshot {
  project: NamedProject;
  slots: Record<string, SlotContent>;
  run?: FinishedRun;
  /** The example that it is, until something is changed. Opening that example again replaces it. */
  untouchedExample?: string;
}

interface PackedRun {
  version: number;
  status: Run['status'];
  error?: string;
  problems: string;
  project: PackedProject;
  info: RunResults['info'];
  simulations: string[];
  dailyTotals: string;
  emissionSamples: string;
}

export interface PackedSnapshot {
  format: number;
  name: string;
  siteCount: number;
  unread?: Problem[];
  untouchedExample?: string;
  project: PackedProject;
  slots: Record<string, string>;
  run?: PackedRun;
}

function packRun({ status, error, problems, project, results }: FinishedRun, parts: Parts): PackedRun {
  return {
    version: RUN_VERSION,
    status,
    error,
    problems: packWhole(problems, parts),
    project: packProject(project, parts),
    info: results.info,
    simulations: packList(results.simulations, parts),
    dailyTotals: packWhole(results.dailyTotals, parts),
    emissionSamples: packWhole(results.emissionSamples, parts),
  };
}

function unpackRun(run: PackedRun, parts: Parts): FinishedRun {
  const results: RunResults = {
    info: run.info,
    simulations: unpackList<SimulationSummary>(run.simulations, parts),
    dailyTotals: unpackWhole(run.dailyTotals, parts),
    emissionSamples: unpackWhole(run.emissionSamples, parts),
  };
  return {
    status: run.status,
    error: run.error,
    problems: unpackWhole<Problem[]>(run.problems, parts),
    project: unpackProject(run.project, parts),
    results: run.version === 1 ? runFromModel1(results) : results,
  };
}

export function packSnapshot(
  { project, slots, run, untouchedExample }: Snapshot,
  parts: Parts,
): PackedSnapshot {
  return {
    format: FORMAT,
    name: project.name,
    unread: project.unread,
    siteCount: project.scenario.tables.sites?.rows.length ?? 0,
    untouchedExample,
    project: packProject(project, parts),
    slots: Object.fromEntries(Object.entries(slots).map(([name, slot]) => [name, packWhole(slot, parts)])),
    run: run && packRun(run, parts),
  };
}

export function unpackSnapshot(packed: PackedSnapshot, parts: Parts): Snapshot {
  if (packed.format > FORMAT || (packed.run?.version ?? 0) > RUN_VERSION)
    throw new Error('A newer version of LDAR Studio saved it. Reload the page to get that version.');
  const slots = Object.entries(packed.slots).map(([name, id]) => {
    const slot = unpackWhole<SlotContent>(id, parts);
    return [
      name,
      name === 'study-results' && slot.version === 1 ? studyResultsFromModel1(slot) : slot,
    ] as const;
  });
  return {
    project: { ...unpackProject(packed.project, parts), name: packed.name, unread: packed.unread },
    slots: Object.fromEntries(slots),
    run: packed.run && unpackRun(packed.run, parts),
    untouchedExample: packed.untouchedExample,
  };
}
