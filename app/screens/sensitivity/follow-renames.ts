import { useProject } from '../../store/project.ts';
import { savedStudies, studiesSlot } from '../../store/saved-studies.ts';
import { renameBetween, renamedIn } from '../../studies/renames.ts';

/** Studies lie outside undo, so they follow a name whenever it changes: by an edit, an undo or a redo. */
export function followRenames(): void {
  useProject.subscribe(({ scenario }, before) => {
    const rename = savedStudies().length > 0 && renameBetween(before.scenario, scenario);
    if (rename)
      studiesSlot.set(savedStudies().map((saved) => ({ ...saved, study: renamedIn(saved.study, rename) })));
  });
}
