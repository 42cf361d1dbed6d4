import { proxy } from 'comlink';
import type { SolverId } from '../../core/export/cards/solvers.ts';
import { dataScales } from '../../core/fit/scales.ts';
import { startingMaterial } from '../../core/fit/slots.ts';
import { withoutPart } from '../../core/models/combine.ts';
import { compose, toMaterial } from '../../core/models/material.ts';
import { referenceTo } from '../../core/models/registry.ts';
import { carriedOver } from '../../core/project/carry-over.ts';
import { callEngine } from '../../worker/client.ts';
import type { FitProgress } from '../../worker/protocol.ts';
import { prepareToShow } from './ahead.ts';
import { amend, currentWork, edit, useHistory } from './history.ts';
import { describeError, dismiss, tell, useScreen } from './screen.ts';
import { type Work, entriesUsedTo, refOf, sameFittedTests } from './work.ts';

/** The work that the running fit began from. A new object for each fit, so it also tells fits apart. */
let running: { basis: Work } | undefined;

// A fit runs whenever the work awaits one, so edits, undo and redo all end or restart it alike, and a result
// can never overwrite a newer edit.
useHistory.subscribe(({ work }) => {
  const basis = running?.basis;
  const inputs = ['awaiting', 'material', 'locked', 'bounds', 'settings'] as const;
  if (basis && inputs.every((key) => work[key] === basis[key]) && sameFittedTests(work, basis)) return;
  if (running) void callEngine((engine) => engine.cancel());
  running = undefined;
  if (work.awaiting) void runFit(work);
  else if (basis) useScreen.setState({ fitting: undefined });
});

export function cancelFit(): void {
  amend({ awaiting: undefined });
}

export function modelIds({ material = [] }: Work): string[] {
  return material.map(referenceTo);
}

async function runFit(basis: Work): Promise<void> {
  const { settings, awaiting: { models } = {} } = basis;
  const { held, fixed, locked, bounds } = carriedOver(models ?? [], basis);
  const mine = (running = { basis });
  const show = (fitting: FitProgress | undefined): void => {
    if (running === mine) useScreen.setState({ fitting });
  };

  show({ label: 'Starting', share: 0 });
  try {
    const refs = entriesUsedTo('fit', basis.entries).map(refOf);
    const request = { ...settings, models, fixed, bounds, held };
    const { material, ...fit } = await callEngine((engine) => engine.fit(refs, request, proxy(show)));
    if (running === mine) await prepareToShow({ ...currentWork(), material });
    if (running !== mine) return;
    show(undefined);
    running = undefined;
    amend({
      material,
      awaiting: undefined,
      follow: models ? 'refit' : 'recommend',
      fit: { ...fit, settings },
      locked,
      bounds,
    });
  } catch (error) {
    if (running !== mine) return;
    tell(describeError(error));
    cancelFit();
  }
}

export function recommend(): void {
  dismiss();
  edit({ awaiting: {} });
}

/** Makes this the target solver, and takes the best model that it has. */
export function recommendFor(solver: SolverId): void {
  dismiss();
  edit({ awaiting: {}, fit: undefined, settings: { ...currentWork().settings, solver } });
}

/** Changes the models, keeping the constants of the parts that stay. New parts get ordinary starting values. */
function setModels(models: readonly string[]): void {
  const work = currentWork();
  const material = toMaterial(startingMaterial(compose(models), dataScales([]))).map(
    (fresh) => work.material?.find((part) => referenceTo(part) === referenceTo(fresh)) ?? fresh,
  );
  const { locked, bounds } = carriedOver(models, work);
  edit({ material, fit: undefined, locked, bounds });
}

/** Changes the models and fits them, if there is a test to fit. */
export function fitModels(models: readonly string[]): void {
  dismiss();
  if (entriesUsedTo('fit', currentWork().entries).length > 0) edit({ awaiting: { models } });
  else setModels(models);
}

/** The rest is fitted again, unless its constants are the user's own. */
export function removePart(id: string): void {
  const work = currentWork();
  const models = withoutPart(modelIds(work), id);
  if (work.follow === 'keep') setModels(models);
  else fitModels(models);
}

/** Edits the tests or the settings. A material that came from a fit is then fitted again, in the same step of undo. */
export function editAndFollow(change: Partial<Work>): void {
  const before = currentWork();
  const work = { ...before, ...change };
  const asked = work.material === before.material ? before.awaiting : undefined;
  if (sameFittedTests(before, work) && before.settings === work.settings)
    return edit({ ...change, awaiting: asked });
  const follows =
    !work.material || work.follow === 'recommend'
      ? {}
      : work.follow === 'refit'
        ? { models: modelIds(work) }
        : undefined;
  edit({
    ...change,
    fit: undefined,
    awaiting: entriesUsedTo('fit', work.entries).length > 0 ? (asked ?? follows) : undefined,
  });
}
