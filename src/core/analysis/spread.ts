import { indices, linspace } from '../math/arrays.ts';
import { mean, standardDeviation } from '../math/statistics.ts';
import type { Elasticity } from '../models/types.ts';
import { STANDARD_MODES } from '../simulate/modes.ts';
import { nominalStresses } from './base-at-states.ts';
import { type State, type TestedEnds, stateInMode, stretchesOf } from './invariant-plane.ts';
import { stretchAtReach } from './stability.ts';

/**
 * 310 states between the tests: at ten fractions of their strain, 31 along the line from uniaxial through pure
 * shear to equibiaxial (Connolly 2020). An untested mode is taken as far as the largest tested I1.
 */
export function statesBetweenTests(ends: TestedEnds, reach: number): State[] {
  return linspace(0.1, 1, 10).flatMap((fraction) => {
    const corners = STANDARD_MODES.map((mode) =>
      stateInMode(mode, 1 + fraction * ((ends[mode] ?? stretchAtReach(mode, reach)) - 1)),
    );
    return indices(31).map((step): State => {
      const leg = Math.min(1, Math.floor(step / 15));
      const blend = (axis: number): number =>
        corners[leg][axis] + ((corners[leg + 1][axis] - corners[leg][axis]) * (step - 15 * leg)) / 15;
      return [blend(0), blend(1)];
    });
  });
}

/** The principal stretches of each state that is attainable and not at rest. */
export function strainedStretches(states: readonly State[]): Float64Array[] {
  return states.flatMap((state) => stretchesOf(state) ?? []).filter((own) => own[0] > 1.001);
}

/** The largest principal nominal stress of a base at each set of stretches. */
export function stressesAt(base: Elasticity, stretches: readonly Float64Array[]): Float64Array {
  return Float64Array.from(nominalStresses(base, stretches));
}

/** The mean absolute relative difference from a reference, or undefined if either locks at some state. */
export function disagreement(stresses: Float64Array, reference: Float64Array): number | undefined {
  const gap = mean(stresses.map((stress, i) => Math.abs(stress / reference[i] - 1)));
  return Number.isFinite(gap) ? gap : undefined;
}

/** The standard deviation of the models' stresses over their mean, averaged over the states. */
export function relativeSpread(stressesByModel: readonly Float64Array[]): number | undefined {
  const sound = stressesByModel.filter((stresses) => stresses.every(Number.isFinite));
  if (sound.length < 2) return undefined;
  const spread = mean(
    indices(sound[0].length)
      .map((i) => sound.map((stresses) => stresses[i]))
      .map((all) => standardDeviation(all) / Math.abs(mean(all))),
  );
  return Number.isFinite(spread) ? spread : undefined;
}
