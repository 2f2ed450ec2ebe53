import { compileModel } from '../../engine/compile/compile-model.ts';
import type { Problem } from '../../engine/problem.ts';
import type { InputFile } from '../../formats/project.ts';
import { unpackProject, type PackedProject } from './pack-project.ts';
import type { Parts } from './parts.ts';

/** The work on a scenario that is too slow for the page's own thread. It holds the parts of one project. */
export class ScenarioService {
  private readonly parts: Parts = new Map();

  /** Forgets every other part, and gives the ids of those that it lacks. */
  keepOnly(ids: string[]): string[] {
    const wanted = new Set(ids);
    for (const id of this.parts.keys()) if (!wanted.has(id)) this.parts.delete(id);
    return ids.filter((id) => !this.parts.has(id));
  }

  setPart(id: string, value: unknown): void {
    this.parts.set(id, value);
  }

  getPart(id: string): unknown {
    return this.parts.get(id);
  }

  prepare(project: PackedProject, seed = 1, onWeatherProgress: (share: number) => void) {
    void onWeatherProgress;
    return compileModel(unpackProject(project, this.parts).scenario, { seed });
  }

  read(
    files: InputFile[],
    base?: PackedProject,
  ): {
    packed: PackedProject;
    partIds: string[];
    problems: Problem[];
    read: { path: string; as: string }[];
    others: InputFile[];
  } {
    throw new Error(`The file readers are not connected yet (${files.length}, ${typeof base}).`);
  }

  zip(project: PackedProject): { zip: Blob; notes: string[] } {
    throw new Error(`The file writers are not connected yet (${typeof project}).`);
  }
}
