import { proxy } from 'comlink';
import type { ImportChoices, Need } from '../../core/data/meaning/choices.ts';
import { checkFileSize } from '../../core/data/read/size.ts';
import { InputError, within } from '../../core/errors.ts';
import { callEngine } from '../../worker/client.ts';
import type { Opened, StoredFile } from '../../worker/protocol.ts';
import { randomId } from '../../worker/random-id.ts';
import { prepareToShow } from './ahead.ts';
import { copyBlob } from './copy-blob.ts';
import { editAndFollow } from './fitting.ts';
import { currentWork } from './history.ts';
import { openProject } from './projects.ts';
import { startProject } from './saving.ts';
import { describeError, dismiss, showImport, tell, useScreen } from './screen.ts';
import { inTurn } from './turns.ts';
import { type Entry, NO_WORK, type Use, type Work, refOf } from './work.ts';

export { cancelReading } from './turns.ts';

/** A fault in the file, as against a question that the import dialog is made to ask. */
function isFault({ choice }: Need): boolean {
  return choice === undefined || choice === 'skipBadRows';
}

/** Adds tests, or loads a material or a project. With `newProject`, they start a project of that name instead. */
export function openFiles(files: readonly File[], newProject?: string): void {
  dismiss();
  inTurn(async (cancelled) => {
    const added: Entry[] = [];
    let change: Partial<Work> = {};
    for (const [k, dropped] of files.entries()) {
      const show = (share: number): void => {
        if (!cancelled())
          useScreen.setState({ reading: { label: dropped.name, share: (k + share) / files.length } });
      };
      try {
        show(0);
        const file = await store(dropped);
        const opened = await callEngine<Opened>((engine) => engine.open(file, proxy(show)));
        if ('specimens' in opened) added.push(...(await readEntries(file, opened.specimens)));
        else if ('project' in opened) await openProject(opened.project);
        else if ('cloud' in opened) change = { ...change, cloud: opened.cloud };
        else
          change = {
            ...change,
            material: opened.material,
            follow: 'keep',
            fit: undefined,
            locked: [],
            bounds: {},
            ...(opened.name && { name: opened.name }),
          };
      } catch (error) {
        if (cancelled()) return;
        tell(describeError(error));
      }
    }
    if (added.length === 0 && Object.keys(change).length === 0) return;
    const before = newProject === undefined ? currentWork() : NO_WORK;
    const entries = [...before.entries, ...added];
    await prepareToShow({ ...before, ...change, entries });
    if (cancelled()) return;
    if (newProject !== undefined) startProject();
    const { entries: present } = currentWork();
    if (change.cloud) useScreen.setState({ view: 'energy', plane: 'invariants' });
    editAndFollow({
      ...change,
      ...(newProject !== undefined && { name: newProject }),
      entries: present === before.entries ? entries : [...present, ...added],
    });
    const unsettled = added.find(({ loaded }) => !loaded.needs.every(isFault));
    if (unsettled) showImport(unsettled.id);
  });
}

/** Copies the bytes, since the browser's handle stops working when the file on disk changes. */
async function store(file: File): Promise<StoredFile> {
  within(file.name, () => checkFileSize(file.size));
  const content = await copyBlob(file).catch(() => {
    throw new InputError(`${file.name}: it cannot be read. If it is a folder, drop the files inside it.`);
  });
  return { id: randomId(), name: file.name, content };
}

async function readEntries(file: StoredFile, specimens: number): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (let index = 0; index < specimens; index++) {
    const ref = { file, index, choices: {} };
    const loaded = await callEngine((engine) => engine.read(ref));
    for (const need of loaded.needs.filter(isFault)) tell(`${loaded.name}: ${need.message}`);
    // No choice can make a curve of a single row.
    if (loaded.preview.length > 1 || !loaded.needs.some(isFault))
      entries.push({ ...ref, id: randomId(), use: 'fit', loaded });
  }
  return entries;
}

/** Reads the tests again with changed choices, given by entry id, and takes `validateOnly` out of the fit, in one step of undo. */
export function changeChoices(
  changes: Readonly<Record<string, ImportChoices>>,
  validateOnly: readonly string[] = [],
): void {
  dismiss();
  inTurn(async () => {
    const updates = new Map<string, Partial<Entry>>(validateOnly.map((id) => [id, { use: 'validate' }]));
    for (const entry of currentWork().entries.filter(({ id }) => id in changes)) {
      const choices = { ...entry.choices, ...changes[entry.id] };
      updates.set(entry.id, {
        choices,
        loaded: await callEngine((engine) => engine.read(refOf({ ...entry, choices }))),
      });
    }
    editAndFollow({
      entries: currentWork().entries.map((entry) => ({ ...entry, ...updates.get(entry.id) })),
    });
  });
}

export function setUse(id: string, use: Use): void {
  editAndFollow({
    entries: currentWork().entries.map((entry) => (entry.id === id ? { ...entry, use } : entry)),
  });
}

export function removeEntry({ id, file }: Entry): void {
  const entries = currentWork().entries.filter((entry) => entry.id !== id);
  editAndFollow({ entries });
  if (!entries.some((entry) => entry.file === file)) void callEngine((engine) => engine.forget(file.id));
}
