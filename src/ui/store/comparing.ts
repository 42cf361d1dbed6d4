import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Candidate, Skipped } from '../../core/fit/candidate.ts';
import type { CrossValidation } from '../../core/fit/cross-validation.ts';
import { callEngine } from '../../worker/client.ts';
import type { FitProgress, TestRef } from '../../worker/protocol.ts';
import { currentWork, edit, useHistory } from './history.ts';
import { describeError, tell } from './screen.ts';
import { type Work, entriesUsedTo, refOf, sameFittedTests } from './work.ts';

/** The results of Compare. They are no part of the work, and go when the tests or settings behind them change. */
interface Comparison {
  basis?: Work;
  results: readonly (Candidate | Skipped)[];
  /** Once every candidate is in. */
  recommendation?: string;
  crossValidation?: CrossValidation;
  progress?: FitProgress;
}

export const useComparison = create<Comparison>(() => ({ results: [] }));

let running: object | undefined;

export function cancelComparison(): void {
  if (!running) return;
  running = undefined;
  useComparison.setState({ progress: undefined });
  void callEngine((engine) => engine.cancelComparison());
}

useHistory.subscribe(({ work }) => {
  const { basis } = useComparison.getState();
  if (!basis || (sameFittedTests(work, basis) && work.settings === basis.settings)) return;
  cancelComparison();
  useComparison.setState({ results: [] }, true);
});

type Update = (change: Partial<Comparison>) => void;

/** Drawing the table takes a core from the workers, so it is drawn again only once it has grown by this factor. */
const TABLE_GROWTH = 1.5;

/** Runs one long call, whose updates count only until it is cancelled or replaced. */
async function run(
  call: (refs: TestRef[], work: Work, update: Update) => Promise<Partial<Comparison>>,
): Promise<void> {
  const work = currentWork();
  const mine = (running = {});
  const update: Update = (change) => {
    if (running === mine) useComparison.setState(change);
  };
  useComparison.setState({ basis: work, progress: { label: 'starting', share: 0 } });
  try {
    const result = await call(entriesUsedTo('fit', work.entries).map(refOf), work, update);
    update({ ...result, progress: undefined });
    if (running === mine) running = undefined;
  } catch (error) {
    if (running !== mine) return;
    tell(describeError(error));
    cancelComparison();
  }
}

export function compareAll(): void {
  useComparison.setState({ results: [] }, true);
  void run(async (refs, { settings, material = [] }, update) => {
    const arrived: (Candidate | Skipped)[] = [];
    const onProgress = (progress: FitProgress, fresh: (Candidate | Skipped)[]): void => {
      arrived.push(...fresh);
      const hasGrown = arrived.length > TABLE_GROWTH * useComparison.getState().results.length;
      update(hasGrown ? { progress, results: [...arrived] } : { progress });
    };
    const formula = material.at(0)?.formula;
    const { candidates, skipped } = await callEngine((engine) =>
      engine.compare(refs, settings, formula, proxy(onProgress)),
    );
    return { results: [...candidates, ...skipped], recommendation: candidates.at(0)?.outcome.recommendation };
  });
}

export function crossValidate(materials: readonly (readonly string[])[]): void {
  void run(async (refs, { settings }, update) => {
    const onProgress = (progress: FitProgress): void => update({ progress });
    return {
      crossValidation: await callEngine((engine) =>
        engine.crossValidate(refs, settings, materials, proxy(onProgress)),
      ),
    };
  });
}

/** Makes a compared material the current one. */
export function adopt({ outcome: { material, ...fit } }: Candidate): void {
  edit({
    material,
    follow: 'refit',
    fit: { ...fit, settings: currentWork().settings },
    locked: [],
    bounds: {},
  });
}
