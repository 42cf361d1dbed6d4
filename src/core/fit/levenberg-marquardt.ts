import { clamp, dot, indices, norm } from '../math/arrays.ts';
import { copyOf, vector } from '../math/scratch.ts';
import { type Box, reduce, stepInBox } from './step.ts';

/** The weighted residuals at a point, or undefined where the model is not defined. */
export type Residuals = (x: Float64Array) => Float64Array | undefined;

export interface Effort {
  iterations: number;
  /** Stop once steps lower the sum of squares by less than this share. */
  tolerance: number;
  /** Twice the work for a Jacobian that is good to about ten digits instead of seven. */
  centralDifferences: boolean;
  /** Keeps steps short and off the walls. Far from a minimum, a long one can switch a part off for good. */
  cautious?: boolean;
}

export interface Extras {
  /** The residuals from this index on stand for inequalities, and count only where they are positive. */
  oneSidedFrom?: number;
  /** Stands in for differences of the residuals. It is called for the point that was evaluated last. */
  slopesAt?: (x: Float64Array, residuals: Float64Array) => Float64Array[];
}

interface Point {
  x: Float64Array;
  residuals: Float64Array;
  cost: number;
}

const [STRIDE, TOWARDS_WALL] = [1.5, 0.7];

/**
 * Minimises the sum of squared residuals inside a box. The variables should be of order one.
 *
 * ml-levenberg-marquardt computes each step. Left to itself it keeps uphill steps, stops at the first NaN,
 * ends only on an absolute error and damps with the identity. So it is called for one iteration at a time, on
 * variables scaled by their Jacobian columns, and acceptance, damping and convergence are decided here.
 */
export function minimise(
  residualsAt: Residuals,
  start: Float64Array,
  box: Box,
  effort: Effort,
  {
    oneSidedFrom = Infinity,
    slopesAt = (x, residuals) => jacobian(residualsAt, x, residuals, box, effort.centralDifferences),
  }: Extras = {},
): Float64Array | undefined {
  const evaluate = (x: Float64Array): Point | undefined => {
    const residuals = x.every(Number.isFinite) ? residualsAt(x) : undefined;
    const cost = residuals ? costOf(residuals, oneSidedFrom) : NaN;
    return residuals && Number.isFinite(cost) ? { x, residuals, cost } : undefined;
  };
  let point = evaluate(start);
  if (!point) return undefined;

  const scales = vector(start.length);
  let damping = 1e-3;
  for (let iteration = 0, stalls = 0; iteration < effort.iterations && stalls < 2; iteration++) {
    const { x, residuals, cost }: Point = point;
    const linear = reduce({ columns: slopesAt(x, residuals), residuals, oneSidedFrom });
    const counted = copyOf(linear.residuals);
    for (let i = linear.oneSidedFrom; i < counted.length; i++) counted[i] = Math.max(counted[i], 0);
    const movable = indices(x.length).filter((j) => {
      const column = linear.columns[j];
      scales[j] = Math.max(0.5 * scales[j], Math.sqrt(costOf(column, Infinity, linear.oneSidedFrom)));
      return scales[j] > 0 && (dot(column, counted) > 0 ? x[j] > box.lower[j] : x[j] < box.upper[j]);
    });
    // No step can gain more than the part of the residuals that the slopes span.
    const promising = norm(counted) ** 2 >= effort.tolerance * cost;
    if (movable.length === 0 || !promising || !scales.every(Number.isFinite)) break;

    let better: Point | undefined;
    for (let growth = 3; !better && damping < 1e9; growth *= 2) {
      const moved = stepInBox(linear, x, effort.cautious ? around(x, box) : box, movable, scales, damping);
      const reached = evaluate(moved);
      better = reached && reached.cost < cost ? reached : undefined;
      if (reached && !better && moved.some((value, j) => value !== x[j])) {
        if (reached.cost - cost < 1e-3 * effort.tolerance * cost) break;
      }
      damping = better ? Math.max(damping / 4, 1e-13) : damping * growth;
    }
    if (!better) break;
    // A small gain may be the damping's doing, unless there is next to none.
    stalls = cost - better.cost < effort.tolerance * cost ? stalls + (damping < 1e-5 ? 2 : 1) : 0;
    point = better;
  }
  return point.x;
}

/** Where a cautious step may end. */
function around(x: Float64Array, { lower, upper }: Box): Box {
  const near = { lower: vector(x.length), upper: vector(x.length) };
  for (let j = 0; j < x.length; j++) {
    const stride = Number.isFinite(upper[j] - lower[j]) ? STRIDE : Math.max(STRIDE, Math.abs(x[j]));
    near.lower[j] = x[j] + clamp(TOWARDS_WALL * (lower[j] - x[j]), -stride, stride);
    near.upper[j] = x[j] + clamp(TOWARDS_WALL * (upper[j] - x[j]), -stride, stride);
  }
  return near;
}

function costOf(residuals: Float64Array, oneSidedFrom: number, end = residuals.length): number {
  let cost = 0;
  for (let i = 0; i < end; i++)
    if (i < oneSidedFrom || !(residuals[i] < 0)) cost += residuals[i] * residuals[i];
  return cost;
}

/** By differences, one-sided beside a bound or where the model ends. A callback here would be compiled after each pause. */
export function jacobian(
  residualsAt: Residuals,
  x: Float64Array,
  residuals: Float64Array,
  box: Box,
  central: boolean,
): Float64Array[] {
  const columns: Float64Array[] = [];
  for (let j = 0; j < x.length; j++) {
    const size = (central ? 1e-5 : 1e-7) * Math.max(1, Math.abs(x[j]));
    const ahead = residualsBeside(residualsAt, x, j, size, box);
    const behind = central || !ahead ? residualsBeside(residualsAt, x, j, -size, box) : undefined;
    const width = (ahead ? x[j] + size : x[j]) - (behind ? x[j] - size : x[j]);
    columns.push(difference(ahead ?? residuals, behind ?? residuals, 1 / (width || 1)));
  }
  return columns;
}

/** With one variable moved, or undefined if that leaves the box or the model. */
function residualsBeside(
  residualsAt: Residuals,
  x: Float64Array,
  j: number,
  by: number,
  box: Box,
): Float64Array | undefined {
  const moved = copyOf(x);
  moved[j] += by;
  const there = moved[j] < box.lower[j] || moved[j] > box.upper[j] ? undefined : residualsAt(moved);
  return there && Number.isFinite(costOf(there, Infinity)) ? there : undefined;
}

function difference(a: Float64Array, b: Float64Array, factor: number): Float64Array {
  const out = vector(a.length);
  for (let i = 0; i < out.length; i++) out[i] = (a[i] - b[i]) * factor;
  return out;
}
