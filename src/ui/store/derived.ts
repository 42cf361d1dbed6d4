import { create } from 'zustand';
import {
  type Assessment,
  type Judgement,
  judge,
  reachOfTests,
  runTests,
} from '../../core/analysis/assess.ts';
import { isQuick } from '../../core/analysis/effort.ts';
import { type Plausibility, checkPlausibility } from '../../core/analysis/plausibility.ts';
import type { Test } from '../../core/data/test.ts';
import { InputError, attempt } from '../../core/errors.ts';
import { dataScales } from '../../core/fit/scales.ts';
import { resolveMaterial } from '../../core/models/material.ts';
import { referenceTo } from '../../core/models/registry.ts';
import type { Material } from '../../core/models/types.ts';
import { oncePer } from '../../core/once.ts';
import { callEngine } from '../../worker/client.ts';
import type { RUNS } from '../../worker/works/curves.ts';
import { deriveAhead } from './ahead.ts';
import { type Computed, Runner } from './computed.ts';
import { useHistory, useWork } from './history.ts';
import { latest } from './latest.ts';
import { type Entry, type Usable, type Work, entriesUsedTo } from './work.ts';

export interface Tests {
  fitted: Usable[];
  validating: Usable[];
  /** The fitted ones, then the validating ones. */
  shown: Usable[];
}

export function testsOf(entries: readonly Usable[]): Test[] {
  return entries.map(({ loaded }) => loaded.test);
}

/** One object for each list of entries, however often it is asked for, since results are matched by it. */
export const sortEntries = oncePer((entries: readonly Entry[]): Tests => {
  const [fitted, validating] = [entriesUsedTo('fit', entries), entriesUsedTo('validate', entries)];
  return { fitted, validating, shown: [...fitted, ...validating] };
});

const check = latest(({ shown }: Tests) => checkPlausibility(testsOf(shown)));

export const scalesOf = latest(({ fitted }: Tests) => dataScales(testsOf(fitted)));

const resolve = latest(resolveMaterial);
const reachOf = latest(({ fitted }: Tests) => reachOfTests(testsOf(fitted)));
const judged = latest(judge);

/** What a material gives in the tests, the validating ones included. */
interface Runs extends Pick<Assessment, 'results' | 'failures'> {
  /** A worker is still at them. Meanwhile they are those of earlier values of the same models, or there are none. */
  pending: boolean;
}

const runHere = latest((material: Material, { shown }: Tests): Runs => ({
  ...runTests(resolve(material), testsOf(shown)),
  pending: false,
}));

const drawnOf = oncePer(({ shown }: Tests) => testsOf(shown));

/** What to ask of the worker, unless the material is quick. */
const requestFor = latest((material: Material, tests: Tests) =>
  isQuick(resolve(material).models, drawnOf(tests)) ? undefined : { material, tests: drawnOf(tests) },
);

type Request = NonNullable<ReturnType<typeof requestFor>>;
type Answer = Omit<Computed<Request, ReturnType<typeof RUNS.run>>, 'busy'>;

const useAnswer = create<Answer>(() => ({}));
const runner = new Runner('runs', (answer: Answer) => useAnswer.setState(answer, true));
let asked: Request | undefined;

useHistory.subscribe(({ work: { material, entries } }) => {
  const request = material && attempt(() => requestFor(material, sortEntries(entries)));
  // A fault in the material is left for the panels to show, so that the other listeners still hear of the change.
  if (request === asked || request instanceof InputError) return;
  asked = request;
  if (request) runner.ask(request);
  else runner.close();
});

const modelsIn = ({ material }: Request): string => JSON.stringify(material.map(referenceTo));

const runThere = latest((request: Request, { input, value, error }: Answer): Runs => {
  const pending = input?.material !== request.material || input.tests !== request.tests;
  const alike = input?.tests === request.tests && modelsIn(input) === modelsIn(request);
  return {
    results: alike && value ? value.results.map((own) => ({ ...own, test: request.tests[own.test] })) : [],
    failures: pending ? [] : error ? [error] : (value?.failures ?? []),
    pending,
  };
});

/** A quick material is run at once, so that its curves are in the frame that shows its values. */
export function runsOf(material: Material, tests: Tests): Runs {
  const request = requestFor(material, tests);
  return request ? runThere(request, useAnswer.getState()) : runHere(material, tests);
}

/** The verdicts go by the fitted tests, and are never pending. */
export type Evaluation = Judgement & Runs;

const combine = latest((judgement: Judgement, runs: Runs): Evaluation => ({ ...judgement, ...runs }));

export function evaluationOf({ material, entries }: Work): Evaluation | undefined {
  const tests = sortEntries(entries);
  return material && combine(judged(resolve(material), reachOf(tests)), runsOf(material, tests));
}

deriveAhead(async ({ entries }) => {
  const tests = sortEntries(entries);
  if (check.knows(tests)) return;
  const found = await callEngine((engine) => engine.survey(testsOf(tests.fitted), testsOf(tests.shown)));
  check.learn([tests], found.plausibility);
  scalesOf.learn([tests], found.scales);
});
deriveAhead(({ material, entries }) => material && judged(resolve(material), reachOf(sortEntries(entries))));
deriveAhead(evaluationOf);

export function useTests(): Tests {
  return useWork((work) => sortEntries(work.entries));
}

export function usePlausibility(): Plausibility {
  return useWork((work) => check(sortEntries(work.entries)));
}

export function useEvaluation(): Evaluation | undefined {
  useAnswer();
  return useWork(evaluationOf);
}
