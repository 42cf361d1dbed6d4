import { NEGLIGIBLE } from '../analysis/misfit.ts';
import { sizesInSweep } from '../data/sweep.ts';
import { type Test, isSweep, stressValues, withoutRise } from '../data/test.ts';
import { largestMagnitude, median, norm } from '../math/arrays.ts';

export const OBJECTIVES = ['balanced', 'absolute', 'relative', 'log', 'percent'] as const;
export type Objective = (typeof OBJECTIVES)[number];

/** A measured rise of temperature counts as at least this large, K, so that a sensor's noise is not chased. */
const LEAST_RISE = 0.5;

/**
 * The factor on each (model - measured) of `stressValues(test)`. `log` and `percent` begin as `relative`.
 * The errors of a sweep are always relative. A rise of temperature counts as much as the stresses of its test.
 */
export function weightsOf(objective: Objective, test: Test): number[] {
  if (isSweep(test)) {
    const sizes = sizesInSweep(test);
    const typical = median(test.dynamicModulus ?? test.storageModulus ?? []) ?? 1;
    const factor = objective === 'balanced' ? sizes.length ** -0.5 : objective === 'absolute' ? typical : 1;
    return sizes.map((size) => factor / size);
  }
  const { temperatureRise: rise = [] } = test;
  const stresses = stressValues(withoutRise(test));
  const weights = weightsOfStresses(objective, stresses);
  if (rise.length === 0) return weights;
  const share = norm(stresses.map((stress, i) => stress * weights[i]));
  const weight = share / Math.max(norm(rise), LEAST_RISE * Math.sqrt(rise.length));
  return [...weights, ...rise.map(() => weight)];
}

function weightsOfStresses(objective: Objective, measured: readonly number[]): number[] {
  if (objective === 'absolute' || objective === 'balanced') {
    const weight = objective === 'absolute' ? 1 : 1 / norm(measured);
    return measured.map(() => weight);
  }
  const floor = NEGLIGIBLE * largestMagnitude(measured);
  return measured.map((stress) => (Math.abs(stress) > floor ? 1 / stress : 0));
}

/** ln(model/measured) from the relative error, continued as a straight line where the model nears zero. */
export function logError(relativeError: number): number {
  const ratio = 1 + relativeError;
  return ratio > 0.01 ? Math.log(ratio) : Math.log(0.01) + (ratio - 0.01) / 0.01;
}

/** The factor that turns a squared relative error into an absolute one in round `round` (Connolly 2020). */
export function percentFactor(relativeError: number, round: number): number {
  return 1 / Math.sqrt(Math.max(Math.abs(relativeError), 0.01 * 0.7 ** round, 1e-6));
}
