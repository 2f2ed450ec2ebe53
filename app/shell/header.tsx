import { FolderOpen, Redo2, Undo2 } from 'lucide-react';
import { useStore } from 'zustand';
import { Button, IconButton } from '../controls/button.tsx';
import { FileButton } from '../controls/file-button.tsx';
import { Badge } from '../controls/states.tsx';
import { takeFiles } from '../intake/take-files.ts';
import { travel, useProject } from '../store/project.ts';
import { addressOf, SCREEN_NAMES, type ScreenName } from '../store/route.ts';
import { useOutOfDate } from '../store/run.ts';
import { ExportScenario } from './export-scenario.tsx';
import { HelpLink } from './help-link.tsx';
import { PreferencesMenu } from './preferences-menu.tsx';
import { ProblemsButton } from './problems-button.tsx';
import { RunButton } from './run-button.tsx';
import { ScenarioName } from './scenario-name.tsx';
import { SCREENS } from './screens.ts';

function History() {
  const canUndo = useStore(useProject.temporal, (history) => history.pastStates.length > 0);
  const canRedo = useStore(useProject.temporal, (history) => history.futureStates.length > 0);
  return (
    <div className="header-history">
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={() => travel('undo')} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={() => travel('redo')} />
    </div>
  );
}

function Navigation({ screen }: { screen: ScreenName }) {
  const outOfDate = useOutOfDate();
  return (
    <nav aria-label="Screens">
      {SCREEN_NAMES.map((name) => (
        <a key={name} href={addressOf(name)} aria-current={name === screen ? 'page' : undefined}>
          {SCREENS[name].title}
        </a>
      ))}
      {/* Last, so that no link moves from under a click that ends an edit. */}
      {outOfDate && <Badge tone="warning">Results out of date</Badge>}
    </nav>
  );
}

export function Header({ screen, isOpen }: { screen: ScreenName; isOpen: boolean }) {
  return (
    <header className="header">
      <Button className="skip" onClick={() => document.getElementById('main')?.focus()}>
        Skip to the screen
      </Button>
      <div className="header-row">
        <a className="brand" href={addressOf('home')} aria-label="LDAR Studio">
          <img src="icon.svg" alt="" width={26} height={26} />
          <span>LDAR Studio</span>
        </a>
        {isOpen && <ScenarioName />}
        <div className="header-actions">
          {isOpen && <History />}
          <HelpLink screen={screen} />
          <PreferencesMenu />
          {isOpen && <ProblemsButton />}
          {isOpen && <RunButton />}
        </div>
      </div>
      {isOpen && (
        <div className="header-row header-navigation">
          <Navigation screen={screen} />
          <div className="header-actions">
            <FileButton
              variant="quiet"
              size="small"
              icon={FolderOpen}
              onFiles={(files) => takeFiles(files, 'open')}
            >
              Add files…
            </FileButton>
            <ExportScenario variant="quiet" />
          </div>
        </div>
      )}
    </header>
  );
}
