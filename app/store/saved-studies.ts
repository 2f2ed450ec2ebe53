import type { AnswerName } from '../../src/reports/studies/answers.ts';
import type { AnyResult } from '../../src/reports/studies/files/study-files.ts';
import type { SetsStudy, Study } from '../../src/scenario/study.ts';
import { defineSlot } from './slots.ts';
import { offerUndo } from './toasts.ts';

export interface SavedStudy {
  id: string;
  study: Study | SetsStudy;
  /** The file that it was read from. */
  file?: string;
  /** The figure that its chart shows. */
  answer?: AnswerName;
  /** The program that a search added, with a stamp that holds while it is the search's winner. */
  added?: { name: string; stamp: string };
}

export interface SavedResult {
  result: AnyResult;
  /** Of the inputs that it came from. */
  stamp: string;
}

/** Two slots, so that typing in a study does not write every result again. */
export const studiesSlot = defineSlot<SavedStudy[]>('studies', 1);
export const resultsSlot = defineSlot<Partial<Record<string, SavedResult>>>('study-results', 2);

export const savedStudies = (): SavedStudy[] => studiesSlot.get() ?? [];

/** Adds it last. */
export function addStudy(study: Study | SetsStudy, file?: string): SavedStudy {
  const saved = { id: crypto.getRandomValues(new Uint32Array(2)).join('-'), study, file };
  studiesSlot.set([...savedStudies(), saved]);
  return saved;
}

export function changeStudy(id: string, change: Partial<SavedStudy>): void {
  studiesSlot.set(savedStudies().map((saved) => (saved.id === id ? { ...saved, ...change } : saved)));
}

export function deleteStudy(saved: SavedStudy, index: number): void {
  const { [saved.id]: result, ...others } = resultsSlot.get() ?? {};
  studiesSlot.set(savedStudies().toSpliced(index, 1));
  resultsSlot.set(others);
  const restore = () => {
    studiesSlot.set(savedStudies().toSpliced(index, 0, saved));
    resultsSlot.set({ ...resultsSlot.get(), [saved.id]: result });
  };
  offerUndo('Deleted the study.', restore);
}
