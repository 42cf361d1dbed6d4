import { assess } from '../analysis/assess.ts';
import type { OrderFault } from '../analysis/model-order.ts';
import { stressesAt } from '../analysis/spread.ts';
import { type StabilityLimit, stabilityLimits } from '../analysis/stability.ts';
import type { Test } from '../data/test.ts';
import { InputError, attempt } from '../errors.ts';
import { clamp, sum } from '../math/arrays.ts';
import {
  type Composition,
  baseOf,
  compose,
  describeModels,
  isElastic,
  resolveMaterial,
} from '../models/material.ts';
import { factsOf } from './facts.ts';
import { type FitOutcome, type FitRequest, search } from './search.ts';
import { type Work, runTask } from './task.ts';
import { type ParameterUncertainty, isLoose } from './uncertainty.ts';

/** One material, fitted and measured for comparison with others on the same tests. */
export interface Candidate {
  models: readonly string[];
  name: string;
  outcome: FitOutcome;
  constants: number;
  /** Relative errors, overall and in the order of the tests, and the mean absolute relative error. */
  error: number;
  errors: number[];
  percentError: number;
  /** Null if there are too few points for this many constants. */
  aicc: number | null;
  /** The stresses of its base at `statesBetweenTests`. */
  between: Float64Array;
  limits: StabilityLimit[];
  /** Over the tested range. */
  stable: boolean;
  /** Its energy rises throughout the map, which goes beyond the tests. */
  bowl: boolean;
  orderFault?: OrderFault;
  runaway: boolean;
  /** Its constants are determined, do not cancel, and number at most half the points. */
  sound: boolean;
  /** The 95 % interval of a constant that should not be zero includes zero. */
  loose: boolean;
  /** It has a memory, and rests on a bound. */
  cornered: boolean;
  /** With a single mode tested, only an energy in I1 alone is. */
  safe: boolean;
  /** Lower is better, among candidates that are equally sound and safe. */
  score: number;
}

export interface Skipped {
  models: readonly string[];
  name: string;
  reason: string;
}

/** The residuals of a curve are correlated, so however dense they are, the tests count as ten points each, within these limits. */
const INDEPENDENT_POINTS = [30, 120] as const;

/** Instability or a falling energy, modes out of order, and resting on a bound each count like an error this much larger; a loose constant counts half, and a runaway stress twice. */
const PRICE_OF_A_FAULT = 1.5;

export const FIT_CANDIDATE: Work<FitRequest, Candidate | Skipped> = {
  name: 'candidate',
  run(request) {
    const { models } = request;
    const result = attempt(() => measure(request));
    return result instanceof InputError
      ? { models, name: describeModels(compose(models)), reason: result.message }
      : result;
  },
};

export function isFitted(result: Candidate | Skipped): result is Candidate {
  return 'outcome' in result;
}

function measure(request: FitRequest): Candidate {
  const { tests, objective } = request;
  const { minimum, freeParameters, bounded, outcome } = runTask(search(request));
  const material = resolveMaterial(outcome.material);
  const [base] = material.models;
  const { overall, results, failures, reach, instabilities, energyFalls, orderFault, runaway } = assess(
    material,
    tests,
  );
  if (!overall) throw new InputError(failures[0]);

  const constants = freeParameters + (base.builtFrom ? base.parameters.filter(({ unit }) => unit).length : 0);
  const facts = factsOf(tests);
  const points = facts.points(isElastic(material.models));
  const rows = Math.max(points, points < 1000 ? 0 : overall.rows);
  const complexity = rows > constants + 1 ? (2 * constants * rows) / (rows - constants - 1) : null;
  const squares = objective === 'percent' ? minimum.cost ** 2 / rows : minimum.cost;
  // Errors at the level of rounding are all alike, and then the fewest constants win.
  const floored = overall.relativeError > 1e-6 ? Math.log(squares / rows) : -200;
  const loose =
    outcome.uncertainty?.parameters.some((own) => isLoose(own) && mustBeFirm(material.models, own)) ?? false;
  // A law with many constants can mimic the data in a corner of its range, where they mean nothing.
  const cornered = bounded && !isElastic(material.models);
  const faults =
    Number(cornered) +
    Number(instabilities.length > 0 || energyFalls.length > 0) +
    Number(orderFault?.gross ?? false) +
    2 * Number(runaway !== undefined) +
    Number(loose) / 2;
  const undetermined = outcome.uncertainty?.parameters.some(({ standardError }) => standardError === null);

  return {
    models: request.models,
    name: describeModels(material.models),
    outcome,
    constants,
    error: overall.relativeError,
    errors: results.map(({ relativeError }) => relativeError),
    percentError: overall.percentError,
    aicc: complexity === null ? null : rows * Math.log(Math.max(squares / rows, 1e-300)) + complexity,
    between: stressesAt(baseOf(material), facts.between()),
    limits: stabilityLimits(material, reach, request.stability),
    stable: instabilities.length === 0,
    bowl: energyFalls.length === 0,
    orderFault,
    runaway: runaway !== undefined,
    sound:
      !undetermined &&
      minimum.redundant.length === 0 &&
      minimum.cancellation < 100 &&
      (constants === 1 || 2 * constants <= points),
    loose,
    cornered,
    safe: base.inI1Alone || facts.modes().size > 1,
    score:
      Math.min(rows, independentPoints(tests)) * (floored + 2 * faults * Math.log(PRICE_OF_A_FAULT)) +
      (complexity ?? 1e3 * constants),
  };
}

/** A constant of a part may well be zero, and the terms of a series share their work. A scale of a law can do neither. */
function mustBeFirm(models: Composition, { part, name }: ParameterUncertainty): boolean {
  const { parameters, sortTermsBy } = models[part];
  return part === 0 || (!sortTermsBy && parameters.some((own) => own.name === name && own.scale === 'log'));
}

/** Each row of a sweep is a measurement of its own. */
function independentPoints(tests: readonly Test[]): number {
  return clamp(sum(tests.map(({ frequency }) => frequency?.length ?? 10)), ...INDEPENDENT_POINTS);
}

/** Best first: safe before unsafe, sound before unsound, and then by score. */
export function byMerit(a: Candidate, b: Candidate): number {
  return Number(b.safe) - Number(a.safe) || Number(b.sound) - Number(a.sound) || a.score - b.score;
}
