import { findInstabilities } from '../analysis/stability.ts';
import { stressValues } from '../data/test.ts';
import { sum } from '../math/arrays.ts';
import { baseOf, compose, isElastic } from '../models/material.ts';
import { referenceTo } from '../models/registry.ts';
import { COSTLY_BELOW, affordableStarts } from './budget.ts';
import { explore } from './explore.ts';
import { factsOf } from './facts.ts';
import { type Hunt, descendAll, distinct, isScreening, roughProblem } from './hunt.ts';
import type { Job, Minimum, Start } from './job.ts';
import type { Effort } from './levenberg-marquardt.ts';
import type { Problem } from './problem.ts';
import { splitValues } from './slots.ts';
import { createStarts } from './starts.ts';
import { type Task, subtask } from './task.ts';

const FINALISTS = 3;
/** An explored point that costs this many times the best one is not polished. */
const HOPELESS = { elastic: 3, inelastic: 1.2 };

const effort = (iterations: number, tolerance: number, centralDifferences = false): Effort => ({
  iterations,
  tolerance,
  centralDifferences,
});

/** For the finalists on the rough problem, for the best one on every row, and for each pressure of a penalty. */
const EFFORTS = {
  elastic: { rough: effort(200, 1e-11, true), whole: effort(200, 1e-11, true), penalised: effort(40, 1e-6) },
  inelastic: { rough: effort(60, 1e-5), whole: effort(30, 1e-6), penalised: effort(12, 1e-4) },
  costly: { rough: effort(30, 3e-4), whole: effort(8, 3e-4), penalised: effort(8, 1e-3) },
  screening: { rough: effort(10, 1e-3), whole: effort(2, 1e-2), penalised: effort(5, 1e-2) },
};

/** The lowest minimum, and the lowest stable one, which is the same if stability costs nothing or is not asked for. */
export function* findMinima(asked: Hunt): Task<{ lowest?: Minimum; stable?: Minimum }> {
  const { models, tests, terms } = asked;
  const rough = roughProblem(asked);
  const hunt = { ...asked, isCostly: affordableStarts(models, rough) < COSTLY_BELOW };
  const efforts = effortsFor(hunt);
  const isRough =
    rough.coarseness > 1 || rough.weights.length < sum(tests.map((test) => stressValues(test).length));
  const whole = isRough && { ...terms, coarseness: 1, ...factsOf(tests).sample(terms.objective, Infinity) };

  const explored = distinct(yield* subtask(exploreWithoutVolumetric(hunt, rough), 0, 0.5));
  const leaders = explored
    .slice(0, finalistsOf(hunt))
    .filter(({ cost }) => cost <= HOPELESS[isElastic(models) ? 'elastic' : 'inelastic'] * explored[0].cost);
  const polish: Job = { stage: 'polish', problem: rough, effort: efforts.rough, starts: leaders };
  const polished = (yield* descendAll(hunt, polish, [0.5, 0.6])).slice(0, 1);
  const last = whole && { ...polish, problem: whole, effort: efforts.whole, starts: polished };
  const [lowest] = last ? yield* descendAll(hunt, last, [0.6, 0.7]) : polished;
  if (!lowest || isStable(hunt, lowest)) return { lowest, stable: lowest };

  const found = yield* subtask(stabilise(hunt, rough, explored), 0.7, 0.9);
  const firm = { stage: 'polish stable', effort: efforts.penalised } as const;
  const final =
    whole && found ? yield* descendAll(hunt, { ...firm, problem: whole, starts: [found] }, [0.9, 1]) : [];
  const stable = final.find((minimum) => isStable(hunt, minimum)) ?? found;
  return { lowest: stable && stable.cost < lowest.cost ? stable : lowest, stable };
}

/** The best stable point may lie beside an unstable minimum, beside a stable one, or near neither. */
function* stabilise(hunt: Hunt, problem: Problem, explored: readonly Minimum[]): Task<Minimum | undefined> {
  const finalists = finalistsOf(hunt);
  const others = isElastic(hunt.models) ? finalists : 1;
  const stableOnes: Minimum[] = [];
  for (const minimum of explored)
    if (stableOnes.length < others && isStable(hunt, minimum)) stableOnes.push(minimum);
  const seeds = new Set<Start>([
    ...stableOnes,
    ...explored.slice(0, isElastic(hunt.models) ? finalists + 1 : finalists),
    ...createStarts(problem.slots, others, hunt.seed).map((values) => ({ values })),
  ]);
  const job: Job = { problem, stage: 'stabilise', effort: effortsFor(hunt).penalised, starts: [...seeds] };
  const eased = distinct(yield* descendAll(hunt, job, [0, 0.7]));

  let best: Minimum | undefined;
  for (const start of [...eased, ...stableOnes.slice(0, 1)]) {
    // Stabilising only raises the cost, so a point that already costs as much as a stable one is passed over.
    if (best && start.cost > (1 - 1e-3) * best.cost) continue;
    const [reached] = yield* descendAll(
      hunt,
      { ...job, stage: 'polish stable', starts: [start] },
      [0.7, 0.7],
    );
    if (reached && !(best && best.cost < reached.cost) && isStable(hunt, reached)) best = reached;
  }
  return best;
}

function effortsFor(hunt: Hunt): (typeof EFFORTS)['elastic'] {
  if (isElastic(hunt.models)) return EFFORTS.elastic;
  return EFFORTS[isScreening(hunt) ? 'screening' : hunt.isCostly ? 'costly' : 'inelastic'];
}

function finalistsOf({ thoroughness, isCostly }: Hunt): number {
  return Math.max(1, Math.ceil(thoroughness * (isCostly ? 1 : FINALISTS)));
}

function isStable({ models, terms: { stability } }: Hunt, { values }: Minimum): boolean {
  return !stability || findInstabilities(baseOf(splitValues(models, values)), stability).length === 0;
}

/** A volumetric part hardly changes the other tests, so the rest is first found without it, which is faster. */
function* exploreWithoutVolumetric(hunt: Hunt, rough: Problem): Task<Minimum[]> {
  const { models, tests, terms } = hunt;
  const part = models.findIndex(({ kind }) => kind === 'volumetric');
  if (part < 0) return yield* explore(hunt, rough);
  const references = models.toSpliced(part, 1).map(referenceTo);
  const slots = terms.slots
    .filter((slot) => slot.part !== part)
    .map((slot) => (slot.part > part ? { ...slot, part: slot.part - 1 } : slot));
  const explored = yield* explore({
    ...hunt,
    models: compose(references),
    tests: tests.filter(({ mode }) => mode !== 'volumetric'),
    terms: { ...terms, models: references, slots },
  });
  const at = terms.slots.findIndex((slot) => slot.part === part);
  const own = terms.slots.filter((slot) => slot.part === part).map(({ start }) => start);
  return explored.map((minimum) => ({
    ...minimum,
    values: Float64Array.from([...minimum.values].toSpliced(at, 0, ...own)),
  }));
}
