import { create } from 'zustand';
import { once } from '../../core/once.ts';
import { randomId } from '../../worker/random-id.ts';
import { toProject } from './as-project.ts';
import { type History, useHistory } from './history.ts';
import { dismiss, tell, useScreen } from './screen.ts';
import { writeStored } from './storage.ts';
import { NO_WORK, type Work } from './work.ts';

/** A project as this tab has it. */
export interface Opening {
  id: string;
  history: History;
  /** What the store was last known to hold, and under which revision. */
  saved: Work;
  revision?: string;
}

/** `fault` says why the last attempt to save failed. */
export const useSaving = create<{ state: 'new' | 'saving' | 'saved' | 'failed'; fault?: string }>(() => ({
  state: 'new',
}));

const PAUSE_MS = { saved: 150, failed: 1500 };
const LAST_PROJECT = 'elastofit-project';

let current: Opening = { id: randomId(), history: useHistory.getState(), saved: NO_WORK };

/** The present project, and those that were left before they could be saved. */
const openings = new Set([current]);

export function currentOpening(): Opening {
  return current;
}

function isUnsaved({ history, saved }: Opening): boolean {
  return history.work !== saved;
}

export function unsavedOpenings(): Opening[] {
  return [...openings].filter(isUnsaved);
}

export function hasUnsavedWork(): boolean {
  return unsavedOpenings().length > 0;
}

export function titleOf(name: string): string {
  return name.trim() || 'Untitled';
}

/** Which project this tab had before a reload. Where storage is blocked, even asking throws. */
export function lastProjectId(remember?: string): string | null {
  try {
    if (remember) sessionStorage.setItem(LAST_PROJECT, remember);
    return sessionStorage.getItem(LAST_PROJECT);
  } catch {
    return null;
  }
}

export function enter(opening: Opening): void {
  if (!isUnsaved(current)) openings.delete(current);
  openings.add((current = opening));
  lastProjectId(opening.id);
  useScreen.setState({ importing: undefined, view: 'fit' });
  useHistory.setState(opening.history, true);
}

/** Leaves the present project, which stays saved or held, for a new one. The units go along. */
export function startProject(work?: Work): void {
  const { display } = current.history.work;
  const saved = { ...NO_WORK, display };
  enter({ id: randomId(), history: { past: [], work: work ?? saved, future: [] }, saved });
}

export function forgetOpening(id: string): void {
  if (id === current.id) startProject();
  for (const opening of openings) if (opening.id === id) openings.delete(opening);
}

export function reportFault(error: unknown): void {
  const cause =
    error instanceof Error && error.name === 'QuotaExceededError'
      ? "The browser's storage is full. Delete a project that you no longer need, or free some disk space."
      : "The browser's storage is blocked or out of order. Allow this site to keep data.";
  const fault = `Your work is not being saved. ${cause} Until then it stays in this tab, and Save downloads it as a file.`;
  if (fault !== useSaving.getState().fault) tell(fault);
  useSaving.setState({ state: 'failed', fault });
}

/** Without this, a browser that is short of space may clear the store. */
const askToPersist = once(() => navigator.storage?.persist?.().catch(() => false));

async function save(opening: Opening): Promise<void> {
  const { work } = opening.history;
  const { revision, wasMissing } = await writeStored(opening.id, opening.revision, toProject(work));
  if (!openings.has(opening)) return;
  if (!revision) return branchOff(opening);
  Object.assign(opening, { revision, saved: work });
  if (opening === current) lastProjectId(opening.id);
  else if (!isUnsaved(opening)) openings.delete(opening);
  if (wasMissing) tell(`"${titleOf(work.name)}" was deleted outside this tab, and has been saved again.`);
  void askToPersist();
}

/** Another tab has saved this project meanwhile. Neither may overwrite the other, so this one becomes a copy. */
async function branchOff(opening: Opening): Promise<void> {
  const { work } = opening.history;
  const name = `${titleOf(work.name)} (copy)`;
  Object.assign(opening, { id: randomId(), revision: undefined });
  opening.history = { ...opening.history, work: { ...work, name } };
  if (opening === current) useHistory.setState(opening.history);
  tell(
    `"${titleOf(work.name)}" was changed in another tab. Both are kept under Projects: this tab's version is now "${name}".`,
  );
  await save(opening);
}

let [busy, wanted] = [false, false];

/** Saves at once, and then with pauses while changes keep coming. After a failure, the next change tries again. */
export async function saveAll(): Promise<void> {
  wanted = true;
  if (hasUnsavedWork() && !useSaving.getState().fault) useSaving.setState({ state: 'saving' });
  if (busy) return;
  busy = true;
  while (wanted) {
    wanted = false;
    const attempts = await Promise.allSettled(unsavedOpenings().map(save));
    const failure = attempts.find((attempt) => attempt.status === 'rejected');
    if (failure) reportFault(failure.reason);
    else if (attempts.length > 0 || current.revision) clearFault();
    else if (!useSaving.getState().fault) useSaving.setState({ state: hasUnsavedWork() ? 'saving' : 'new' });
    if (attempts.length > 0) await pause(failure ? PAUSE_MS.failed : PAUSE_MS.saved);
  }
  busy = false;
}

/** Goes on while a gesture keeps changing the work, since writing would slow its frames. */
async function pause(ms: number): Promise<void> {
  const { work } = current.history;
  await new Promise((done) => setTimeout(done, ms));
  if (current.history.gesture && current.history.work !== work) await pause(ms);
}

function clearFault(): void {
  const { fault } = useSaving.getState();
  if (fault) dismiss(fault);
  useSaving.setState({ state: hasUnsavedWork() ? 'saving' : current.revision ? 'saved' : 'new' }, true);
}

useHistory.subscribe((history) => {
  current.history = history;
  void saveAll();
});
