import { type ReactElement, lazy, useState } from 'react';
import { Dialog } from '../controls/Dialog.tsx';
import { Guard } from '../controls/Guard.tsx';
import { IconButton } from '../controls/Icon.tsx';
import { ExampleCards } from '../examples/ExampleCards.tsx';
import { edit, endGesture, redo, undo, useHistory, useWork } from '../store/history.ts';
import { downloadProject } from '../store/projects.ts';
import { isEmpty } from '../store/work.ts';
import { OpenButton } from './OpenButton.tsx';
import { ProjectsDialog } from './ProjectsDialog.tsx';
import { SaveState } from './SaveState.tsx';
import { UnitsMenu } from './UnitsMenu.tsx';

const ExportDialog = lazy(async () => ({
  default: (await import('../export/ExportDialog.tsx')).ExportDialog,
}));

function Export({ onClose }: { onClose: () => void }): ReactElement | undefined {
  const work = useWork((all) => all);
  return work.material && <ExportDialog work={work} material={work.material} onClose={onClose} />;
}

export function Header(): ReactElement {
  // None of these follows a slider.
  const name = useWork((work) => work.name);
  const empty = useWork(isEmpty);
  const hasMaterial = useWork((work) => work.material !== undefined);
  const canUndo = useHistory(({ past }) => past.length > 0);
  const canRedo = useHistory(({ future }) => future.length > 0);
  const [dialog, setDialog] = useState<'projects' | 'examples' | 'export'>();
  const close = (): void => setDialog(undefined);

  return (
    <header className="header row">
      <img src="./icon.svg" width={22} height={22} alt="" />
      <h1>Elastofit</h1>
      <button className="quiet" onClick={() => setDialog('projects')}>
        Projects
      </button>
      <input
        type="text"
        className="material-name"
        aria-label="Material name"
        placeholder="Name this material"
        value={name}
        onChange={(event) => edit({ name: event.target.value }, 'name')}
        onBlur={endGesture}
      />
      <SaveState onExplain={() => setDialog('projects')} />
      <span className="grow" />
      <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
      <UnitsMenu />
      <button className="quiet" onClick={() => setDialog('examples')}>
        Examples
      </button>
      <OpenButton className="quiet">Open</OpenButton>
      <button
        className="quiet"
        title="Download the whole project as one file"
        disabled={empty}
        onClick={downloadProject}
      >
        Save
      </button>
      <button className="primary" disabled={!hasMaterial} onClick={() => setDialog('export')}>
        Export
      </button>

      <Guard key={dialog} onClose={close}>
        {dialog === 'projects' && <ProjectsDialog onClose={close} />}
        {dialog === 'examples' && (
          <Dialog title="Examples" width={800} onClose={close}>
            <p className="muted">
              An example opens as a new project. Your present work stays under Projects.
            </p>
            <ExampleCards onChosen={close} />
          </Dialog>
        )}
        {dialog === 'export' && <Export onClose={close} />}
      </Guard>
    </header>
  );
}
