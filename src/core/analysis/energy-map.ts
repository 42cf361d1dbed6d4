import { linspace } from '../math/arrays.ts';
import { boundary, firstFailure } from '../math/roots.ts';
import { tensor } from '../math/tensor.ts';
import type { Elasticity } from '../models/types.ts';
import { deformation, reachOf } from '../simulate/modes.ts';
import { formatNumber } from '../text.ts';
import { trueStresses } from './base-at-states.ts';

/** A point where the energy starts to fall on the way out from rest. */
export interface EnergyFall {
  stretch1: number;
  stretch2: number;
  /** I1 - 3 there. */
  reach: number;
}

export interface EnergyGrid {
  reach: number;
  /** The values of both stretches, evenly spaced in their logarithm. */
  stretch: number[];
  /** W in MPa by second, then first stretch. Null past a locking limit. */
  energy: (number | null)[][];
  /** The values of `energy` that lie within the map's reach, rising. */
  within: number[];
  /** The closed curve on which I1 - 3 equals that reach, as pairs of stretches. */
  outline: [number, number][];
}

const [out, scratch] = [tensor(), tensor()];

/** The map goes half as far again as the tests, in I1 - 3. */
export function mapReach(testedReach: number): number {
  return 1.5 * testedReach;
}

function energyAt(base: Elasticity, stretch1: number, stretch2: number): number | null {
  base.stress(deformation('biaxial', stretch1, stretch2, scratch), out);
  return Number.isFinite(out[3]) ? out[3] : null;
}

export function energyGrid(base: Elasticity, reach: number, points: number): EnergyGrid {
  return gridOf(reach, points, (stretch1, stretch2) => energyAt(base, stretch1, stretch2));
}

export function gridOf(
  reach: number,
  points: number,
  energyOf: (stretch1: number, stretch2: number) => number | null,
): EnergyGrid {
  const [lowest, highest] = [-2 * rayLength(1, reach), rayLength(-0.5, reach)];
  const stretch = linspace(1.03 * lowest, 1.03 * highest, points).map(Math.exp);
  const energy = stretch.map((l2) => stretch.map((l1) => energyOf(l1, l2)));
  const inside = (l1: number, l2: number): boolean =>
    reachOf(deformation('biaxial', l1, l2, scratch)) <= reach;
  const within = energy.flatMap((row, j) =>
    row.filter((w, i): w is number => w !== null && inside(stretch[i], stretch[j])),
  );
  const outline = linspace(0, 2 * Math.PI, 361).map((angle): [number, number] => {
    const strain = strainAtReach(angle, reach);
    return [Math.exp(strain * Math.cos(angle)), Math.exp(strain * Math.sin(angle))];
  });
  return { reach, stretch, energy, within: within.sort((a, b) => a - b), outline };
}

/** How far from rest I1 - 3 has this value, at an angle in the plane of ln l1 and ln l2. */
export function strainAtReach(angle: number, reach: number): number {
  const [x, y] = [2 * Math.cos(angle), 2 * Math.sin(angle)];
  const inside = (strain: number): boolean =>
    Math.exp(x * strain) + Math.exp(y * strain) + Math.exp(-(x + y) * strain) - 3 <= reach;
  return boundary(inside, 0, 2 * Math.log(reach + 3));
}

/**
 * A usable energy is a bowl with its only minimum at rest (Austrell 1997). This follows the rays l2 = l1^slope
 * from uniaxial to equibiaxial tension, which by symmetry stand for all, and returns where W starts to fall.
 */
export function findEnergyFalls(base: Elasticity, reach: number): EnergyFall[] {
  return linspace(-0.5, 1, 31).flatMap((slope) => {
    const risesAt = (strains: readonly number[]): boolean[] =>
      trueStresses(base, strains, (strain) => onRay(slope, strain), slope).map((rise) => !(rise <= 0));
    const strain = firstFailure(risesAt, rayLength(slope, reach), 80);
    if (strain === undefined) return [];
    const f = onRay(slope, strain);
    return [{ stretch1: f[0], stretch2: f[1], reach: reachOf(f) }];
  });
}

export function nearestFall(falls: readonly EnergyFall[]): EnergyFall | undefined {
  return falls.toSorted((a, b) => a.reach - b.reach).at(0);
}

export function describeFall({ stretch1, stretch2, reach }: EnergyFall): string {
  const place = `λ₁ = ${stretch1.toFixed(2)}, λ₂ = ${stretch2.toFixed(2)}`;
  const distance = reach < 1e-6 ? 'rest' : `I₁ − 3 = ${formatNumber(reach)}, near ${place}`;
  return `The strain energy is not a bowl: it starts to fall at ${distance}. Do not use the material that far.`;
}

function onRay(slope: number, strain: number): Float64Array {
  return deformation('biaxial', Math.exp(strain), Math.exp(slope * strain), scratch);
}

/** ln l1 at which a ray has this I1 - 3. */
function rayLength(slope: number, reach: number): number {
  return boundary((strain) => reachOf(onRay(slope, strain)) < reach, 0, Math.log(reach + 3) / 2);
}
