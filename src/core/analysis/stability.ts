import { listOf, mapped } from '../math/arrays.ts';
import { vector, withScratch } from '../math/scratch.ts';
import type { States } from '../math/formula/states.ts';
import { boundary, firstFailure } from '../math/roots.ts';
import { tensor } from '../math/tensor.ts';
import { type ResolvedMaterial, baseOf } from '../models/material.ts';
import type { Elasticity } from '../models/types.ts';
import {
  STANDARD_MODES,
  type StandardMode,
  byMode,
  deformation,
  modeLabel,
  reachOf,
} from '../simulate/modes.ts';
import { formatNumber, list } from '../text.ts';
import { statesOf } from './base-at-states.ts';
import { peakOfFirstLoading } from './giving-way.ts';
import { FROM_COMPRESSION } from './tension.ts';

/**
 * How far each mode is scanned in tension. Compression needs no scan of its own: it is the tension of another
 * mode with the axes renamed (uniaxial and equibiaxial change places).
 */
export type StabilityRange = Record<StandardMode, number>;

export interface Instability {
  mode: StandardMode;
  /** The first failing stretch in tension. */
  stretch: number;
  /** The material locks there, and is stable until it does. */
  locks: boolean;
}

/** The stretch at which stability ends in each direction, or null if it holds as far as it was checked. */
export interface StabilityLimit {
  mode: StandardMode;
  tension: number | null;
  compression: number | null;
  locksInTension: boolean;
  locksInCompression: boolean;
  checked: [number, number];
}

export const SCAN_STEPS = 400;

/** The stretch of tension at which a mode has this I1 - 3. */
export function stretchAtReach(mode: StandardMode, reach: number): number {
  const beyond = Math.sqrt(reach + 3);
  return boundary((l) => reachOf(deformation(mode, l, 1, scratch)) > reach, beyond, 1);
}

export function rangeOfReach(reach: number): StabilityRange {
  return byMode((mode) => stretchAtReach(mode, reach));
}

const [stress, scratch, k] = [tensor(), tensor(), new Float64Array(9)];
let room = new Float64Array(0);

/** The tangent of true stress against the two free logarithmic strains, MPa, as 11, 22, 12. NaN past a locking limit. */
export function tangentAt(base: Elasticity, stretches: Float64Array): [number, number, number] {
  base.stress(stretches, stress);
  base.stiffness(stretches, k);
  const tangent: [number, number, number] = [NaN, NaN, NaN];
  condense(k, 0, stress[3], tangent, 0);
  return tangent;
}

/** The states of a mode at these logarithmic strains. */
export function statesAlong(mode: StandardMode, strains: readonly number[]): States {
  return statesOf(strains, (strain) => deformation(mode, Math.exp(strain), 1, scratch));
}

/** What `tangentAt` gives, for each state in turn. */
export function tangentsAt(base: Elasticity, states: States): Float64Array {
  const { count } = states;
  if (room.length < 13 * count) room = new Float64Array(13 * count);
  const [stresses, all, out] = [room.subarray(9 * count), room, vector(3 * count)];
  states.evaluate(base, 'stress', 4, stresses);
  states.evaluate(base, 'stiffness', 9, all);
  for (let i = 0; i < count; i++) condense(all, 9 * i, stresses[4 * i + 3], out, 3 * i);
  return out;
}

/** Takes the third strain out of the stiffness at `from`, since it follows from the other two. */
function condense(
  all: Float64Array,
  from: number,
  energy: number,
  out: Float64Array | number[],
  to: number,
): void {
  const last = Number.isFinite(energy) ? all[from + 8] : NaN;
  // What cancellation leaves of a tangent that is really zero must not pass for stiffness.
  const firm = last - 1e-13 * Math.abs(last);
  out[to] = all[from] - all[from + 2] - all[from + 6] + firm;
  out[to + 1] = all[from + 4] - all[from + 5] - all[from + 7] + firm;
  out[to + 2] = all[from + 1] - all[from + 2] - all[from + 7] + last;
}

/** A stiffness below this share of the largest is lost in a solver's rounding, and counts as none. */
export const SINGULAR = 1e-9;

/** The smallest eigenvalue of a tangent, less what is singular. Drucker's condition is that it be positive. */
export function leastStiffness(h11: number, h22: number, h12: number): number {
  const middle = (h11 + h22) / 2;
  return middle - Math.sqrt(((h11 - h22) / 2) ** 2 + h12 * h12) - SINGULAR * middle;
}

export function isStable(base: Elasticity, stretches: Float64Array): boolean {
  return leastStiffness(...tangentAt(base, stretches)) > 0;
}

/** The modes in which the base fails within `range`. */
export function findInstabilities(base: Elasticity, range: StabilityRange): Instability[] {
  return STANDARD_MODES.flatMap((mode) => {
    const stiffnessesAt = (strains: readonly number[]): number[] =>
      withScratch(() => {
        const all = tangentsAt(base, statesAlong(mode, strains));
        return mapped(strains, (_, i) => leastStiffness(all[3 * i], all[3 * i + 1], all[3 * i + 2]));
      });
    const holdsAt = (strains: readonly number[]): boolean[] =>
      listOf(stiffnessesAt(strains), (own) => own > 0);
    const strain = holdsAt([0])[0] ? firstFailure(holdsAt, Math.log(range[mode]), SCAN_STEPS) : 0;
    return strain === undefined
      ? []
      : [{ mode, stretch: Math.exp(strain), locks: Number.isNaN(stiffnessesAt([strain + 1e-4])[0]) }];
  });
}

/** Where the base fails, or sooner, where damage makes the true stress of a first loading fall. */
export function instabilitiesOf(material: ResolvedMaterial, range: StabilityRange): Instability[] {
  const ofBase = findInstabilities(baseOf(material), range);
  return STANDARD_MODES.flatMap((mode) => {
    const own = ofBase.find((found) => found.mode === mode);
    const stretch = peakOfFirstLoading(material, mode, own?.stretch ?? range[mode]);
    return stretch === undefined ? (own ?? []) : { mode, stretch, locks: false };
  });
}

/** The limits well beyond the tests: to stretch 10, half as far again as they go, or as far as was `asked`. */
export function stabilityLimits(
  material: ResolvedMaterial,
  reach: number,
  asked?: number | string,
): StabilityLimit[] {
  const end = Math.max(10, Number(asked) || 0, Math.ceil(1.5 * stretchAtReach('uniaxial', reach)));
  // The tested range has its own, finer scan, so that both always agree.
  const found = [rangeOfReach(reach), byMode(() => end)].flatMap((range) => instabilitiesOf(material, range));
  return STANDARD_MODES.map((mode) => {
    const [tension, mirror] = [mode, FROM_COMPRESSION[mode].mode].map((wanted) =>
      found.find((other) => other.mode === wanted),
    );
    const compressed = (stretch: number): number =>
      FROM_COMPRESSION[FROM_COMPRESSION[mode].mode].stretch(stretch);
    return {
      mode,
      tension: tension?.stretch ?? null,
      compression: mirror ? compressed(mirror.stretch) : null,
      locksInTension: tension?.locks ?? false,
      locksInCompression: mirror?.locks ?? false,
      checked: [compressed(end), end],
    };
  });
}

export function describeInstabilities(found: readonly Instability[]): string {
  if (found.some(({ stretch }) => stretch === 1)) {
    return 'The material is unstable at rest: its initial shear modulus is not positive.';
  }
  const places = found.map(({ mode, stretch }) => `${formatNumber(stretch)} in ${modeLabel(mode)} tension`);
  const equibiaxial = found.find(({ mode }) => mode === 'equibiaxial');
  if (equibiaxial) places.push(`${formatNumber(equibiaxial.stretch ** -2)} in uniaxial compression`);
  const fault = found.every(({ locks }) => locks) ? 'locks' : 'is Drucker-unstable';
  return `The material ${fault} from stretch ${list(places)}. A finite element run may fail or go wrong there.`;
}

/** The mode whose stability ends at the smallest stretch of tension. */
export function firstLimit(limits: readonly StabilityLimit[]): StabilityLimit {
  return limits.reduce((a, b) => ((b.tension ?? Infinity) < (a.tension ?? Infinity) ? b : a));
}

export function describeFirstLimit(
  limits: readonly StabilityLimit[],
  format: (stretch: number) => string = formatNumber,
): string {
  const { mode, tension, locksInTension, checked } = firstLimit(limits);
  return tension === null
    ? `stable to ${format(checked[1])}`
    : `${locksInTension ? 'locks at' : 'fails at'} ${format(tension)}, ${modeLabel(mode)}`;
}
