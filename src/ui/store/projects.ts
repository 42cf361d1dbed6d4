import { placed } from '../../core/errors.ts';
import { PROJECT_EXTENSION, type Project } from '../../core/project/project.ts';
import { callEngine } from '../../worker/client.ts';
import type { StoredFile } from '../../worker/protocol.ts';
import { randomId } from '../../worker/random-id.ts';
import { prepareToShow } from './ahead.ts';
import { download, fileNameFor } from '../export/download.ts';
import { toProject, toWork } from './as-project.ts';
import { currentWork } from './history.ts';
import {
  currentOpening,
  enter,
  forgetOpening,
  lastProjectId,
  reportFault,
  saveAll,
  startProject,
  titleOf,
  unsavedOpenings,
} from './saving.ts';
import { describeError, dismiss, tell, useScreen } from './screen.ts';
import { type Summary, deleteStored, listStored, readStored } from './storage.ts';
import { inTurn } from './turns.ts';
import type { Work } from './work.ts';

/** A store that never answers must not keep the page from starting. */
const PATIENCE_MS = 10_000;

/** Without `savedAt`, its latest changes are only in this tab. */
export type Listed = Omit<Summary, 'savedAt'> & { savedAt?: number };

async function storedProjects(): Promise<Summary[]> {
  const silence = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS));
  try {
    return (await Promise.race([listStored(), silence])).sort((a, b) => b.savedAt - a.savedAt);
  } catch (error) {
    reportFault(error);
    return [];
  }
}

/** All but the present one, the latest first. */
export async function otherProjects(): Promise<Listed[]> {
  const stored = await storedProjects();
  const held = unsavedOpenings().map(({ id, history: { work } }) => ({
    id,
    name: work.name,
    tests: work.entries.length,
  }));
  return [...held, ...stored.filter(({ id }) => !held.some((other) => other.id === id))].filter(
    ({ id }) => id !== currentOpening().id,
  );
}

async function rebuild(project: Project<StoredFile>): Promise<Work> {
  const { work, warnings } = await toWork(project, (reading) => useScreen.setState({ reading }));
  await callEngine((engine) => engine.keepOnly(project.files.map(({ id }) => id)));
  await prepareToShow(work);
  warnings.forEach(tell);
  return work;
}

/** The content of a project file becomes a new project, once all of it has been read. */
export async function openProject(project: Project): Promise<void> {
  startProject(
    await rebuild({ ...project, files: project.files.map((file) => ({ ...file, id: randomId() })) }),
  );
}

async function load({ id, name }: Listed): Promise<void> {
  const held = unsavedOpenings().find((opening) => opening.id === id);
  if (held) return enter(held);
  try {
    const { project, revision } = await readStored(id);
    const work = await rebuild(project);
    enter({ id, revision, saved: work, history: { past: [], work, future: [] } });
  } catch (error) {
    throw placed(`"${titleOf(name)}" cannot be opened, and is left as it is`, error);
  }
}

/** After a reload, this tab's project; in a new tab, the one that was saved last. */
export function resume(): void {
  useScreen.setState({ resuming: true });
  inTurn(async () => {
    const last = lastProjectId();
    const project = (await storedProjects()).find(({ id }) => last === null || id === last);
    if (project) await load(project);
  });
}

export function switchTo(project: Listed): void {
  dismiss();
  inTurn(() => load(project));
}

export function newProject(): void {
  dismiss();
  inTurn(() => startProject());
}

export function duplicateProject(): void {
  inTurn(() => startProject({ ...currentWork(), name: `${titleOf(currentWork().name)} (copy)` }));
}

export async function deleteProject(id: string): Promise<void> {
  forgetOpening(id);
  await deleteStored(id).catch(reportFault);
  // There may now be room for what did not fit.
  void saveAll();
}

export function downloadProject(): void {
  const work = currentWork();
  callEngine((engine) => engine.projectFile(toProject(work))).then(
    (text) => download(fileNameFor(titleOf(work.name), PROJECT_EXTENSION), text),
    (error: unknown) => tell(describeError(error)),
  );
}
