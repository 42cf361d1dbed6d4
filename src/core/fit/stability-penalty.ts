import {
  SCAN_STEPS,
  SINGULAR,
  type StabilityRange,
  leastStiffness,
  statesAlong,
  tangentsAt,
} from '../analysis/stability.ts';
import { linspace } from '../math/arrays.ts';
import { vector } from '../math/scratch.ts';
import type { States } from '../math/formula/states.ts';
import { neoHooke } from '../models/hyperelastic/neo-hooke.ts';
import type { Elasticity } from '../models/types.ts';
import { STANDARD_MODES, type StandardMode } from '../simulate/modes.ts';

/** The least stiffness is kept above this share of a neo-Hooke rubber's, so that rounded constants stay stable. */
const MARGIN = 2e-3;
/** A shortfall so large that no descent steps past a locking limit. */
const LOCKED = 1e6;
const POINTS_PER_MODE = 16;

const MOST_DIPS_PER_MODE = 4;

/** In the plane of the two free logarithmic strains. */
type Direction = readonly [number, number];

/**
 * The stiffnesses that must be positive. The least eigenvalue alone has a kink where both vanish, on which a
 * descent sticks. Where two axes are alike, symmetry fixes the two directions that matter, and both are smooth.
 */
// prettier-ignore
const MEASURES: Record<StandardMode, (Direction | 'least')[]> = {
  uniaxial: [[2, -1], [0, 1]],
  'pure-shear': [[1, 0], [0, 1], [1, -1], 'least'],
  equibiaxial: [[1, 1], [1, -1]],
};

/** States of one mode at which stability is measured. */
class Probes {
  readonly mode: StandardMode;
  readonly strains: readonly number[];
  /** How many shortfalls they give. */
  readonly size: number;
  private readonly reference: Elasticity;
  private readonly states: States;
  /** The stiffnesses of the reference, a neo-Hooke rubber. */
  private readonly usual: Float64Array;

  constructor(mode: StandardMode, strains: readonly number[], reference: Elasticity) {
    this.mode = mode;
    this.strains = strains;
    this.size = strains.length * MEASURES[mode].length;
    this.reference = reference;
    this.states = statesAlong(mode, strains);
    this.usual = this.stiffnesses(reference);
  }

  with(strains: readonly number[]): Probes {
    return new Probes(this.mode, [...this.strains, ...strains], this.reference);
  }

  /** A few numbers a state: negative where it is safely stable. */
  shortfalls(base: Elasticity): Float64Array {
    const out = this.stiffnesses(base);
    for (let i = 0; i < out.length; i++)
      out[i] = Number.isNaN(out[i]) ? LOCKED : MARGIN - out[i] / this.usual[i];
    return out;
  }

  /** The strains at the bottom of each dip that eats half the margin. */
  dips(base: Elasticity): number[] {
    const shortfalls = this.shortfalls(base);
    const { length } = MEASURES[this.mode];
    const { strains } = this;
    // Each end has a neighbour that falls short by nothing.
    const worst = vector(strains.length + 2).fill(-Infinity, 1, -1);
    for (let i = 0; i < shortfalls.length; i++) {
      const state = 1 + Math.floor(i / length);
      worst[state] = Math.max(worst[state], shortfalls[i]);
    }
    const found: number[] = [];
    for (let i = 1; i <= strains.length; i++)
      if (worst[i] > Math.max(MARGIN / 2, worst[i - 1]) && worst[i] >= worst[i + 1])
        found.push(strains[i - 1]);
    return found;
  }

  private stiffnesses(base: Elasticity): Float64Array {
    const tangents = tangentsAt(base, this.states);
    const measures = MEASURES[this.mode];
    const out = vector(this.size);
    for (let k = 0; k < measures.length; k++) {
      const measure = measures[k];
      if (measure === 'least') writeLeast(tangents, out, k, measures.length);
      else writeAlong(measure, tangents, out, k, measures.length);
    }
    return out;
  }
}

/** For each of the tangents, to every `stride`-th place of `out` from `to` on. */
function writeLeast(tangents: Float64Array, out: Float64Array, to: number, stride: number): void {
  for (let at = 0; at < tangents.length; at += 3, to += stride)
    out[to] = leastStiffness(tangents[at], tangents[at + 1], tangents[at + 2]);
}

function writeAlong(
  [a, b]: Direction,
  tangents: Float64Array,
  out: Float64Array,
  to: number,
  stride: number,
): void {
  for (let at = 0; at < tangents.length; at += 3, to += stride) {
    const h11 = tangents[at];
    const h22 = tangents[at + 1];
    out[to] =
      a * a * h11 + b * b * h22 + 2 * a * b * tangents[at + 2] - SINGULAR * (a * a + b * b) * (h11 + h22);
  }
}

/** For each mode, the states that a penalty begins with, and those that it looks for dips among. */
export function probesFor(range: StabilityRange, shearModulus: number): { first: Probes; fine: Probes }[] {
  const reference = neoHooke.elasticity(Float64Array.of(shearModulus / 2));
  return STANDARD_MODES.map((mode) => {
    const [first, fine] = [POINTS_PER_MODE, 2 * SCAN_STEPS + 1].map(
      (points) => new Probes(mode, linspace(0, Math.log(range[mode]), points), reference),
    );
    return { first, fine };
  });
}

/** Measures how far a base falls short of Drucker stability, at states that are added to as it finds new dips. */
export class StabilityPenalty {
  private readonly fine: Probes[];
  private probes: Probes[];

  constructor(modes: ReturnType<typeof probesFor>) {
    this.fine = modes.map(({ fine }) => fine);
    this.probes = modes.map(({ first }) => first);
  }

  shortfalls(base: Elasticity, weight: number): Float64Array {
    const out = vector(this.probes.reduce((total, { size }) => total + size, 0));
    let at = 0;
    for (const probes of this.probes) {
      const own = probes.shortfalls(base);
      for (let i = 0; i < own.length; i++) out[at++] = weight * own[i];
    }
    return out;
  }

  /** Scans finely and adds the bottom of each dip. Returns whether there was one. */
  addDips(base: Elasticity): boolean {
    const dips = this.fine.map((probes) => probes.dips(base).slice(0, MOST_DIPS_PER_MODE));
    this.probes = this.probes.map((probes, k) => (dips[k].length > 0 ? probes.with(dips[k]) : probes));
    return dips.some(({ length }) => length > 0);
  }
}
