import { sum } from '../math/arrays.ts';
import { vector, withScratch } from '../math/scratch.ts';
import { baseOf } from '../models/material.ts';
import type { Elasticity } from '../models/types.ts';
import { keepWarm } from '../warm.ts';
import { type Landscape, descendJointly, descendProjected, projector, sizeOfData } from './descend.ts';
import { Evaluator } from './evaluator.ts';
import type { Effort } from './levenberg-marquardt.ts';
import { logError, percentFactor } from './objective.ts';
import { type Problem, weightsOfRows } from './problem.ts';
import { runWarm } from './run-warm.ts';
import { splitValues } from './slots.ts';
import { fitSpectrum } from './spectrum.ts';
import { StabilityPenalty, probesFor } from './stability-penalty.ts';
import type { Work } from './task.ts';

export interface Start {
  values: Float64Array;
  /** Whether its moduli, and its Prony terms, are first set by a linear fit. */
  setModuli?: boolean;
  setSpectrum?: boolean;
  /** The slots that an earlier stage has settled. They stay put while the others take their first steps. */
  settled?: readonly number[];
}

/** A unit of work for one worker. Its result depends on nothing but its own fields. */
export interface Job {
  problem: Problem;
  /**
   * `explore` lowers a plain sum of squares, and `polish` converges on the objective. `stabilise` moves most of
   * the way to the nearest stable minimum, and `polish stable` converges on it.
   */
  stage: 'explore' | 'polish' | 'stabilise' | 'polish stable';
  effort: Effort;
  starts: Start[];
}

export interface Minimum {
  values: Float64Array;
  cost: number;
  /** The slots of moduli that only repeat others. */
  redundant: number[];
  cancellation: number;
}

const SETTLING_ITERATIONS = 4;
const PERCENT_ROUNDS = 50;

/** The weight of a shortfall in stability, over the size of the data. It rises so that the fit can follow. */
const PRESSURES = { stabilise: [0.003, 0.03, 0.3], polish: [3, 30], last: 300 };
const MOST_RESCANS = 8;

/** Descends from each start. One at which the model is not defined gives no minimum. */
export const DESCEND: Work<Job, Minimum[]> = {
  name: 'descend',
  run: (job) => runWarm(job.problem.weights.length, () => minimaOf(job)),
};

function minimaOf(job: Job): Minimum[] {
  const kind = `${job.stage}, ${job.problem.models.length > 1 ? 'parts' : 'base'}`;
  return withScratch(() => {
    const descent = keepWarm(kind, new Descent(job));
    return job.starts.flatMap((start) => descent.from(start) ?? []);
  });
}

type Values = Float64Array | undefined;

class Descent {
  private readonly job: Job;
  private readonly problem: Problem;
  private readonly landscape: Landscape;
  private readonly project: ReturnType<typeof projector>;
  private probes: ReturnType<typeof probesFor> | undefined;

  constructor(job: Job) {
    const { problem } = job;
    this.job = job;
    this.problem = problem;
    this.landscape = {
      evaluator: new Evaluator(problem),
      slots: problem.slots,
      weights: weightsOfRows(problem),
    };
    this.project = projector(this.landscape);
  }

  from(start: Start): Minimum | undefined {
    const { stage, effort } = this.job;
    const values =
      stage === 'explore'
        ? this.explore(start)
        : stage === 'polish'
          ? this.converge(start.values, effort)
          : this.stabilise(start.values);
    const cost = values ? this.costAt(values) : NaN;
    const projection = values && this.project(values.slice());
    if (!values || !projection || !Number.isFinite(cost)) return undefined;
    return { values, cost, redundant: projection.redundant, cancellation: projection.cancellation() };
  }

  private explore({ values: given, setModuli, setSpectrum, settled }: Start): Values {
    const { landscape } = this;
    const { effort } = this.job;
    const descend = landscape.evaluator.linear ? descendProjected : descendJointly;
    let values: Values = given.slice();
    if (setModuli && !this.project(values)) return undefined;
    if (setSpectrum) fitSpectrum(landscape, values);
    if (settled) {
      const slots = landscape.slots.map((slot, i) =>
        settled.includes(i) ? { ...slot, lower: given[i], upper: given[i], constrained: true } : slot,
      );
      values = descend({ ...landscape, slots }, values, { ...effort, iterations: SETTLING_ITERATIONS });
    }
    return values && descend(landscape, values, effort);
  }

  /** A penalty method: the constraint becomes extra residuals, whose weight rises until they are met. */
  private stabilise(start: Float64Array): Values {
    const { stability, modulus } = this.problem;
    const { stage, effort } = this.job;
    if (!stability) return start;
    const penalty = keepWarm(
      StabilityPenalty,
      new StabilityPenalty((this.probes ??= probesFor(stability, modulus))),
    );
    const under = (pressure: number) => (values: Float64Array) =>
      penalty.shortfalls(this.baseAt(values), pressure);

    let values: Values = start;
    for (const pressure of PRESSURES[stage === 'stabilise' ? 'stabilise' : 'polish']) {
      if (values) penalty.addDips(this.baseAt(values));
      values &&= this.descend(this.landscape, values, effort, under(pressure));
    }
    if (stage === 'stabilise') return values;
    for (
      let scan = 0;
      values && scan < MOST_RESCANS && (penalty.addDips(this.baseAt(values)) || scan === 0);
      scan++
    ) {
      values = this.converge(values, effort, under(PRESSURES.last));
    }
    return values;
  }

  /** Minimises the objective itself. The mean absolute error is reached by reweighting. */
  private converge(start: Float64Array, effort: Effort, penalty?: Penalty): Values {
    const { landscape } = this;
    let values = this.descend(landscape, start, effort, penalty);
    for (let round = 0; values && this.problem.objective === 'percent' && round < PERCENT_ROUNDS; round++) {
      const weights = this.errorsAt(values)?.map(
        (error, i) => landscape.weights[i] * percentFactor(error, round),
      );
      values =
        weights && this.descend({ ...landscape, weights }, values, { ...effort, iterations: 3 }, penalty);
    }
    return values;
  }

  private descend(landscape: Landscape, start: Float64Array, effort: Effort, penalty?: Penalty): Values {
    const { counts } = this.problem;
    const logarithmic = this.problem.objective === 'log';
    if (landscape.evaluator.linear && !logarithmic && !penalty)
      return descendProjected(landscape, start, effort);

    const size = sizeOfData(landscape);
    const reshape = (residuals: Float64Array, values: Float64Array): Float64Array => {
      if (logarithmic) {
        for (let i = 0; i < residuals.length; i++) {
          const root = Math.sqrt(counts[i]);
          residuals[i] = root * logError(residuals[i] / root);
        }
      }
      if (!penalty) return residuals;
      const extra = penalty(values);
      const all = vector(residuals.length + extra.length);
      all.set(residuals);
      for (let i = 0; i < extra.length; i++) all[residuals.length + i] = size * extra[i];
      return all;
    };
    return descendJointly(landscape, start, effort, keepWarm('reshape', reshape));
  }

  private baseAt(values: Float64Array): Elasticity {
    return baseOf(splitValues(this.landscape.evaluator.models, values));
  }

  private errorsAt(values: Float64Array): Values {
    const { evaluator } = this.landscape;
    const { weights } = this.problem;
    const errors = evaluator.stress(values);
    if (errors)
      for (let i = 0; i < errors.length; i++) errors[i] = weights[i] * (errors[i] - evaluator.measured[i]);
    return errors;
  }

  private costAt(values: Float64Array): number {
    const errors = this.errorsAt(values);
    return errors ? sum(errors.map((error, i) => this.problem.counts[i] * this.loss(error))) : NaN;
  }

  private loss(error: number): number {
    const objective = this.job.stage === 'explore' ? 'relative' : this.problem.objective;
    return objective === 'percent' ? Math.abs(error) : (objective === 'log' ? logError(error) : error) ** 2;
  }
}

type Penalty = (values: Float64Array) => Float64Array;
