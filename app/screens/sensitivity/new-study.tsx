import { Plus } from 'lucide-react';
import { STUDY_KINDS, type StudyKind } from '../../../src/scenario/study.ts';
import { Button } from '../../controls/button.tsx';
import { Menu, MenuItem } from '../../controls/menu.tsx';
import { Tile } from '../../controls/tile.tsx';
import { usePreferences } from '../../store/preferences.ts';
import { useProject } from '../../store/project.ts';
import { navigate } from '../../store/route.ts';
import { addStudy, savedStudies } from '../../store/saved-studies.ts';
import { suggestStudy } from '../../studies/suggest-study.ts';
import { KINDS } from './kinds.ts';
import { startStudy } from './study-runs.ts';

/** A tornado has nothing that must be chosen, so it runs at once. */
function create(kind: StudyKind): void {
  const study = suggestStudy(useProject.getState().scenario, kind, usePreferences.getState().rateUnit);
  const saved = addStudy(study);
  navigate('sensitivity', savedStudies().length);
  if (kind === 'tornado' && study.program !== undefined) void startStudy(saved);
}

export const NewStudyTiles = () => (
  <div className="tiles">
    {STUDY_KINDS.map((kind) => (
      <Tile key={kind} icon={KINDS[kind].icon} title={KINDS[kind].title} onClick={() => create(kind)}>
        {KINDS[kind].question}
      </Tile>
    ))}
  </div>
);

export const NewStudyMenu = () => (
  <Menu trigger={<Button icon={Plus}>New study</Button>}>
    {STUDY_KINDS.map((kind) => (
      <MenuItem key={kind} icon={KINDS[kind].icon} hint={KINDS[kind].question} onSelect={() => create(kind)}>
        {KINDS[kind].title}
      </MenuItem>
    ))}
  </Menu>
);
