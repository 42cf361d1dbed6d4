import { create } from 'zustand';
import { type Figures, figuresOf } from '../../core/analysis/figures.ts';
import type { Material } from '../../core/models/types.ts';
import { callEngine } from '../../worker/client.ts';
import { deriveAhead } from './ahead.ts';
import {
  type Evaluation,
  type Tests,
  evaluationOf,
  sortEntries,
  testsOf,
  useEvaluation,
  useTests,
} from './derived.ts';
import { currentWork, useHistory, useWork } from './history.ts';
import { latest } from './latest.ts';
import { refOf } from './work.ts';

export interface ShownFigures extends Figures {
  /** While they come from thinned records, until the engine has gone through every row. */
  estimated: boolean;
  /** While a slow material is still being run, they are those of its earlier values, or absent. */
  pending: boolean;
}

/** A pass over every row cannot be interrupted, so it waits longer for a thumb that is still held. */
const PAUSE_MS = { rest: 300, gesture: 2000 };

const fromDrawnRows = latest(
  (evaluation: Evaluation | undefined, { fitted, validating, shown }: Tests): ShownFigures => ({
    ...figuresOf(evaluation?.results ?? [], testsOf(fitted), testsOf(validating)),
    estimated: shown.some(({ loaded }) => loaded.thinned),
    pending: evaluation?.pending ?? false,
  }),
);

deriveAhead((work) => fromDrawnRows(evaluationOf(work), sortEntries(work.entries)));

/** Every row's figures, and what they are of. */
const useExact = create<{ material?: Material; tests?: Tests; figures?: ShownFigures }>(() => ({}));
let timer: number | undefined;
let refining = Promise.resolve();

async function refine(): Promise<void> {
  const { material, entries } = currentWork();
  const tests = sortEntries(entries);
  const known = useExact.getState();
  if (known.material === material && known.tests === tests) return;
  if (!tests.shown.some(({ loaded }) => loaded.thinned)) return;
  const figures = await callEngine((engine) =>
    engine.figures(material, tests.fitted.map(refOf), tests.validating.map(refOf)),
  );
  useExact.setState({ material, tests, figures: { ...figures, estimated: false, pending: false } });
}

useHistory.subscribe(({ gesture }) => {
  clearTimeout(timer);
  // One pass at a time, each of the newest work. If the engine is stopped meanwhile, the figures stay estimates.
  timer = window.setTimeout(
    () => void (refining = refining.then(refine).catch(() => undefined)),
    gesture ? PAUSE_MS.gesture : PAUSE_MS.rest,
  );
});

/** Errors and loop energies, in the order of `useTests().shown`. */
export function useFigures(): ShownFigures {
  const [evaluation, tests, material] = [useEvaluation(), useTests(), useWork((work) => work.material)];
  const exact = useExact();
  return exact.figures && !evaluation?.pending && exact.material === material && exact.tests === tests
    ? exact.figures
    : fromDrawnRows(evaluation, tests);
}
