import { overallMisfit, runTests } from '../analysis/assess.ts';
import {
  type StabilityRange,
  describeInstabilities,
  findInstabilities,
  rangeOfReach,
} from '../analysis/stability.ts';
import { asFitted } from '../data/run-test.ts';
import { type Test, isSweep } from '../data/test.ts';
import { InputError } from '../errors.ts';
import { withScratch } from '../math/scratch.ts';
import {
  type Composition,
  baseOf,
  compose,
  heatsItself,
  isElastic,
  resolveMaterial,
  toMaterial,
} from '../models/material.ts';
import { referenceTo } from '../models/registry.ts';
import type { Material } from '../models/types.ts';
import { byMode, deformation, reachOf } from '../simulate/modes.ts';
import { checkEnoughData } from './enough-data.ts';
import { factsOf } from './facts.ts';
import type { Minimum } from './job.ts';
import { findMinima } from './minima.ts';
import { type StabilityCost, describeStabilityCost, fitNotes, uncertaintyCaveats } from './notes.ts';
import type { FitSettings } from './settings.ts';
import { type Constraints, type Slot, createSlots, isFree, parameterKey, splitValues } from './slots.ts';
import { createStarts } from './starts.ts';
import { targetNotes } from './target.ts';
import { type Task, subtask } from './task.ts';
import { sortTerms } from './term-order.ts';
import { type Uncertainty, estimateUncertainty, isOnBound } from './uncertainty.ts';

export interface FitRequest extends FitSettings, Constraints {
  tests: readonly Test[];
  /** As `referenceTo` gives them. */
  models: readonly string[];
  /** Scales the number of starts; 1 if absent. Below 0.2 the fit is a screening, good to about a per cent of its error. */
  thoroughness?: number;
  /** A material whose values, for the parts that it shares with this one, make one more start. */
  from?: Material;
}

export interface FitOutcome {
  material: Material;
  /** Doubts about the constants that only the search can see. */
  notes: string[];
  uncertainty?: Uncertainty & { caveats: string[] };
  /** The parameters that the user fixed, as `model.name`. */
  locked?: string[];
  /** If the closest fit is unstable: its relative error, this one's, and the growth of the error that is minimised. */
  stabilityCost?: StabilityCost;
  /** Why this material was chosen, if it is a recommendation. */
  recommendation?: string;
}

export interface SearchOutcome {
  outcome: FitOutcome;
  minimum: Minimum;
  freeParameters: number;
  /** Whether a bound sets some constant. One that merely switches a term of a part off does not count. */
  bounded: boolean;
}

/** More rows than this of a test would only add correlated residuals. */
const ROWS_FOR_UNCERTAINTY = 1000;

/** Finds the best constants of one combination of models. */
export function* search(request: FitRequest): Task<SearchOutcome> {
  const { objective, seed, thoroughness = 1, from } = request;
  const models = compose(request.models);
  // Only heat changes the tests. Otherwise the list stays the same one, whose facts other searches share.
  const tests = heatsItself(models) ? request.tests.map((test) => asFitted(test, models)) : request.tests;
  const facts = factsOf(tests);
  const stability = rangeFor(request);
  const ofData = facts.scales();
  // A locking limit must lie beyond the stretches at which the material is to be stable.
  const scales = !stability
    ? ofData
    : {
        ...ofData,
        reach: Math.max(ofData.reach, reachOf(deformation('equibiaxial', stability.equibiaxial))),
        largestStretch: Math.max(ofData.largestStretch, stability.uniaxial),
      };
  const slots = createSlots(models, scales, request);
  const freeParameters = slots.filter(isFree).length;
  const points = facts.points(isElastic(models));
  checkEnoughData(models, freeParameters, tests, points);

  const terms = { models: models.map(referenceTo), slots, objective, stability, modulus: scales.modulus };
  const hunt = { models, tests, terms, scales, seed, thoroughness, from };
  const { lowest, stable } = yield* findMinima(hunt);
  if (!lowest) throw whyNoMinimum(models, slots, tests);
  if (!stable) {
    const faults = findInstabilities(
      baseOf(splitValues(models, lowest.values)),
      stability ?? rangeOfReach(scales.reach),
    );
    throw new InputError(
      `No stable fit of ${models[0].id} was found${freeParameters < slots.length ? ' with its held values' : ''}. ${describeInstabilities(faults)} Choose another model, or set stability to off to see this fit.`,
    );
  }

  const minimum = { ...stable, values: sortTerms(models, slots, stable.values) };
  const uncertainty = withScratch(() =>
    estimateUncertainty(
      { ...terms, coarseness: 1, ...facts.sample(objective, ROWS_FOR_UNCERTAINTY) },
      minimum.values,
    ),
  );
  const notes = fitNotes(slots, minimum, uncertainty, models[0].builtFrom?.(scales, models));
  if (points === freeParameters && !tests.some(isSweep)) {
    notes.unshift('There are as many free parameters as points, so a small error proves nothing.');
  }
  // The bounds that keep a locking limit away are part of the cost, so the closest fit is found without them.
  const plainSlots = createSlots(models, ofData, request);
  const narrowed = plainSlots.some(
    (slot, i) =>
      (slot.lower < slots[i].lower || slot.upper > slots[i].upper) && isOnBound(slots[i], stable.values[i]),
  );
  const plainTerms = { ...terms, slots: plainSlots, stability: undefined };
  const closest =
    (narrowed ? (yield* subtask(findMinima({ ...hunt, terms: plainTerms }), 1, 1)).lowest : undefined) ??
    lowest;
  const errorOf = ({ values }: Minimum): number =>
    overallMisfit(runTests(splitValues(models, values), tests).results).relativeError;
  const growth = (stable.cost / closest.cost) ** (objective === 'percent' ? 1 : 0.5) - 1;
  const stabilityCost =
    growth > 1e-6 && growth < Infinity
      ? { unconstrained: errorOf(closest), constrained: errorOf(stable), growth }
      : undefined;
  if (stabilityCost && growth > 0.01) notes.push(describeStabilityCost(stabilityCost));

  notes.push(...targetNotes(request.solver, request.models, request.tests));

  const locked = slots
    .filter((slot) => slot.constrained && !isFree(slot))
    .map(({ part, name }) => parameterKey(models[part].id, name));
  const outcome = {
    material: toMaterial(splitValues(models, minimum.values)),
    notes,
    uncertainty: uncertainty && {
      ...uncertainty,
      caveats: uncertaintyCaveats(uncertainty, stabilityCost !== undefined),
    },
    locked,
    stabilityCost,
  };
  const bounded = slots.some(
    (slot, i) => isOnBound(slot, minimum.values[i]) && (slot.part === 0 || minimum.values[i] !== 0),
  );
  return { outcome, minimum, freeParameters, bounded };
}

function rangeFor({ stability, tests }: FitRequest): StabilityRange | undefined {
  if (stability === 'off') return undefined;
  return stability === 'data' ? rangeOfReach(factsOf(tests).reach()) : byMode(() => stability);
}

/** No start was valid, so the first one shows why. */
function whyNoMinimum(models: Composition, slots: readonly Slot[], tests: readonly Test[]): InputError {
  const material = resolveMaterial(toMaterial(splitValues(models, createStarts(slots, 1, 0)[0])));
  const [failure = 'The stress overflows.'] = runTests(material, tests).failures;
  return new InputError(`No fit is possible within the locks and bounds. ${failure}`);
}
