import { reachOfTests } from '../analysis/assess.ts';
import { testedEnds } from '../analysis/invariant-plane.ts';
import { statesBetweenTests, strainedStretches } from '../analysis/spread.ts';
import { modesCovered } from '../analysis/tension.ts';
import type { Test } from '../data/test.ts';
import { once, onceFor, oncePer } from '../once.ts';
import { informativePoints } from './enough-data.ts';
import type { Objective } from './objective.ts';
import { sample } from './problem.ts';
import { dataScales } from './scales.ts';

/**
 * What a search derives from its tests alone, each when it is first asked for. All the searches that one thread
 * runs on the same list share it, so neither the tests nor the results may be changed.
 */
export const factsOf = oncePer((tests: readonly Test[]) => ({
  scales: once(() => dataScales(tests)),
  reach: once(() => reachOfTests(tests)),
  modes: once(() => modesCovered(tests)),
  between: once(() => strainedStretches(statesBetweenTests(testedEnds(tests), reachOfTests(tests)))),
  points: onceFor((elastic: boolean) => informativePoints(tests, elastic)),
  sample: onceFor((objective: Objective, rowsPerTest: number) => sample(tests, objective, rowsPerTest)),
}));
