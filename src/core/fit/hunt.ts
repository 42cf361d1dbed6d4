import type { Test } from '../data/test.ts';
import { indices } from '../math/arrays.ts';
import { type Composition, describeModels, isElastic } from '../models/material.ts';
import type { DataScales, Material } from '../models/types.ts';
import { SKETCHY } from '../simulate/path.ts';
import { factsOf } from './facts.ts';
import { DESCEND, type Job, type Minimum } from './job.ts';
import type { Problem, Sample } from './problem.ts';
import { type Task, inParallel } from './task.ts';

/** What a search for the minima of one combination of models is given. */
export interface Hunt {
  models: Composition;
  tests: readonly Test[];
  terms: Omit<Problem, keyof Sample | 'coarseness'>;
  scales: DataScales;
  seed: number;
  /** Scales the number of starts. */
  thoroughness: number;
  from?: Material;
  /** Its steps are so many or so slow that it keeps fewer points, and stops sooner. */
  isCostly?: boolean;
}

/** The search looks at about this many rows in all; only the last polish uses every row. */
const SEARCH_ROWS = { elastic: 120, inelastic: 300, screening: 120 };
const FEWEST_ROWS_PER_TEST = { full: 30, screening: 20 };
const SEARCH_COARSENESS = 6;

/** A screening tells a good combination of models from a bad one, and spares the last digits. */
export function isScreening({ thoroughness }: Hunt): boolean {
  return thoroughness < 0.2;
}

/** The problem on thinned rows and coarse sub-steps. A `sketch` is rougher still, for the first steps from a start. */
export function roughProblem(hunt: Hunt, sketch = false): Problem {
  const screening = sketch || isScreening(hunt);
  const { models, tests, terms } = hunt;
  const rowsPerTest = Math.max(
    FEWEST_ROWS_PER_TEST[screening ? 'screening' : 'full'],
    SEARCH_ROWS[isElastic(models) ? 'elastic' : screening ? 'screening' : 'inelastic'] / tests.length,
  );
  const isCut = models.some((model) => model.strainStep ?? model.subSteps);
  const coarseness = !isCut ? 1 : sketch ? SKETCHY : SEARCH_COARSENESS;
  return { ...terms, coarseness, ...factsOf(tests).sample(terms.objective, rowsPerTest) };
}

/** Descends from the starts of a job, `perJob` of them to a worker, and gives the minima lowest first. */
export function* descendAll(
  { models }: Hunt,
  { starts, ...job }: Job,
  progress: readonly [number, number],
  perJob = 1,
): Task<Minimum[]> {
  if (starts.length === 0) return [];
  const inputs = indices(Math.ceil(starts.length / perJob)).map((k) => ({
    ...job,
    starts: starts.slice(k * perJob, (k + 1) * perJob),
  }));
  const minima = yield* inParallel({ work: DESCEND, inputs, label: describeModels(models), progress });
  return minima.flat().sort((a, b) => a.cost - b.cost);
}

/** The minima that differ, from a sorted list. */
export function distinct(minima: readonly Minimum[]): Minimum[] {
  return minima.filter(
    (minimum, i) => i === 0 || Math.abs(minimum.cost - minima[i - 1].cost) > 1e-4 * minimum.cost,
  );
}
