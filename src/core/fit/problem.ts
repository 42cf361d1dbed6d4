import type { StabilityRange } from '../analysis/stability.ts';
import { type TestPlan, planTest } from '../data/run-test.ts';
import { type Test, loadsOf, selectRows } from '../data/test.ts';
import { thin } from '../data/thinning.ts';
import { joined } from '../math/arrays.ts';
import { compose } from '../models/material.ts';
import { oncePer } from '../once.ts';
import { controlValues } from '../simulate/history.ts';
import { type Objective, weightsOf } from './objective.ts';
import type { Slot } from './slots.ts';

/** The rows that a search looks at. `weights` and `counts` run over the stresses of all tests in turn. */
export interface Sample {
  tests: Test[];
  weights: number[];
  /** How many rows of the whole test each one stands for, times the test's weight. */
  counts: number[];
}

/** All that a worker needs to search, as plain data. */
export interface Problem extends Sample {
  models: string[];
  slots: Slot[];
  objective: Objective;
  /** The initial shear modulus of the data, MPa. */
  modulus: number;
  /** The factor on the length of sub-steps. */
  coarseness: number;
  /** Where a result must be stable, if anywhere. */
  stability?: StabilityRange;
}

/** The factors on the errors whose squares add up to the objective. */
export function weightsOfRows({ weights, counts }: Sample): Float64Array {
  const factors = Float64Array.from(weights);
  for (let i = 0; i < factors.length; i++) factors[i] *= Math.sqrt(counts[i]);
  return factors;
}

/** The plan of each test. All the jobs that one thread runs on a problem share them. */
export const plansOf = oncePer((problem: Problem): TestPlan[] => {
  const models = compose(problem.models);
  return problem.tests.map((test) => planTest(test, models, problem.coarseness));
});

/** Keeps about `rowsPerTest` rows of each test, weighted so that the objective keeps its meaning. */
export function sample(tests: readonly Test[], objective: Objective, rowsPerTest: number): Sample {
  const samples = tests.map((test) => {
    const length = controlValues(test).length;
    const { rows, counts } = thin(test, rowsPerTest);
    const weights = weightsOf(objective, test);
    const offsets = loadsOf(test).map((_, k) => k * length);
    return {
      test: rows.length === length ? test : selectRows(test, rows),
      weights: joined(offsets.map((offset) => rows.map((row) => weights[offset + row]))),
      counts: joined(offsets.map(() => counts.map((rowCount) => rowCount * (test.weight ?? 1)))),
    };
  });
  return {
    tests: samples.map(({ test }) => test),
    weights: joined(samples.map(({ weights }) => weights)),
    counts: joined(samples.map(({ counts }) => counts)),
  };
}
