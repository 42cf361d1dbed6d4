import { addScaled, dot, indices, listOf, mapped, norm } from '../math/arrays.ts';
import { copyOf, vector } from '../math/scratch.ts';
import { type Basis, boundedLeastSquares } from '../math/least-squares.ts';
import { keepWarm } from '../warm.ts';
import type { Evaluator } from './evaluator.ts';
import { type Effort, jacobian, minimise } from './levenberg-marquardt.ts';
import { type Slot, isFree } from './slots.ts';
import { createVariables } from './variables.ts';

/** A least-squares problem: the residuals are `weights` times (model - measured). */
export interface Landscape {
  evaluator: Evaluator;
  slots: readonly Slot[];
  weights: Float64Array;
}

export interface Projection {
  residuals: Float64Array;
  /** What the moduli can make up for. */
  basis: Basis;
  /** The slots of moduli that the data cannot tell from the others. */
  redundant: number[];
  /** The summed sizes of the terms over the size of the data. Far above 1, the terms cancel each other. */
  cancellation(): number;
}

export function weighted(weights: Float64Array, values: Float64Array): Float64Array {
  const out = vector(values.length);
  for (let i = 0; i < out.length; i++) out[i] = weights[i] * values[i];
  return out;
}

/** The length of the residuals of a model without stress. */
export function sizeOfData({ evaluator, weights }: Landscape): number {
  return norm(weighted(weights, evaluator.measured));
}

function freeModuli({ evaluator, slots }: Landscape): number[] {
  return evaluator.summands.flatMap(({ modulus }) =>
    modulus !== undefined && isFree(slots[modulus]) ? [modulus] : [],
  );
}

export function residualsOf(
  { evaluator, weights }: Landscape,
  values: Float64Array,
): Float64Array | undefined {
  const { measured } = evaluator;
  const out = evaluator.isValid(values) ? evaluator.stress(values) : undefined;
  if (out) for (let i = 0; i < out.length; i++) out[i] = weights[i] * (out[i] - measured[i]);
  return out;
}

/** Gives a function that sets the free moduli in `values` to the best ones for the other parameters. */
export function projector(landscape: Landscape): (values: Float64Array) => Projection | undefined {
  const { evaluator, slots, weights } = landscape;
  const moduli = freeModuli(landscape);
  const [lower, upper] = [mapped(moduli, (i) => slots[i].lower), mapped(moduli, (i) => slots[i].upper)];

  return (values) => {
    if (!evaluator.isValid(values)) return undefined;
    const target = weighted(weights, evaluator.measured);
    const columns: Float64Array[] = [];
    for (const { modulus, stressAt } of evaluator.summands) {
      const stress = stressAt(values);
      if (!stress) return undefined;
      const column = weighted(weights, stress);
      if (modulus !== undefined && moduli.includes(modulus)) columns.push(column);
      else addScaled(target, modulus === undefined ? -1 : -values[modulus], column);
    }

    const { coefficients, redundant, basis } = boundedLeastSquares(columns, target, lower, upper);
    const residuals = vector(target.length);
    addScaled(residuals, -1, target);
    coefficients.forEach((coefficient, k) => {
      values[moduli[k]] = coefficient;
      addScaled(residuals, coefficient, columns[k]);
    });
    return {
      residuals,
      basis,
      redundant: listOf(redundant, (k) => moduli[k]),
      cancellation: () =>
        coefficients.reduce((total, c, k) => total + Math.abs(c) * norm(columns[k]), 0) /
        sizeOfData(landscape),
    };
  };
}

/**
 * Variable projection: searches the nonlinear parameters, and solves for the moduli at every point. The slopes are
 * those at fixed moduli, less what the moduli can make up for (Kaufman 1975), so a Jacobian needs no further solve.
 */
export function descendProjected(
  landscape: Landscape,
  start: Float64Array,
  effort: Effort,
): Float64Array | undefined {
  const { slots } = landscape;
  const moduli = freeModuli(landscape);
  const others = indices(slots.length).filter((i) => isFree(slots[i]) && !moduli.includes(i));
  const variables = createVariables(slots, others);
  const project = projector(landscape);
  const values = start.slice();
  let last: Projection | undefined;
  const residualsAt = (x: Float64Array): Float64Array | undefined => {
    variables.decode(x, values);
    last = project(values);
    return last?.residuals;
  };
  const atFixedModuli = (x: Float64Array): Float64Array | undefined => {
    variables.decode(x, values);
    return residualsOf(landscape, values);
  };
  const slopesAt = (x: Float64Array, residuals: Float64Array): Float64Array[] => {
    const columns = jacobian(atFixedModuli, x, residuals, variables, effort.centralDifferences);
    for (const column of columns) last?.basis.remove(column);
    return columns;
  };
  keepWarm(descendProjected, [residualsAt, slopesAt]);
  const best = minimise(residualsAt, variables.encode(start), variables, effort, { slopesAt });
  return best && residualsAt(best) && values;
}

/**
 * Searches all free parameters together, for a stress or a `reshape`d residual that is not linear in the moduli.
 * Residuals that `reshape` adds are inequalities, which count only where positive.
 * A modulus is measured by the share of the data that its term carries. That share hardly moves when an
 * exponent does, whereas the modulus itself must follow over many decades along a narrow, curved valley.
 */
export function descendJointly(
  landscape: Landscape,
  start: Float64Array,
  effort: Effort,
  reshape: (residuals: Float64Array, values: Float64Array) => Float64Array = (residuals) => residuals,
): Float64Array | undefined {
  const { evaluator, slots, weights } = landscape;
  const isCone = ({ lower, upper }: Slot): boolean =>
    upper === Infinity && (lower === 0 || lower === -Infinity);
  const shares = freeModuli(landscape).filter((i) => isCone(slots[i]));
  const others = indices(slots.length).filter((i) => isFree(slots[i]) && !shares.includes(i));
  const variables = createVariables(slots, others);
  const target = weighted(weights, evaluator.measured);
  const values = start.slice();

  const size = norm(target);
  const summands = listOf(shares, (slot) => evaluator.summands.find(({ modulus }) => modulus === slot));
  const known = listOf(shares, (): [stress?: Float64Array, share?: number] => []);
  const sharePerModulus = (k: number): number => {
    const stress = summands[k]?.stressAt(values);
    if (stress && stress !== known[k][0]) {
      const column = weighted(weights, stress);
      const sign = slots[shares[k]].lower < 0 && dot(column, target) < 0 ? -1 : 1;
      known[k] = [stress, (sign * norm(column)) / size || 1];
    }
    return (stress && known[k][1]) ?? NaN;
  };
  const residualsAt = (x: Float64Array): Float64Array | undefined => {
    variables.decode(x, values);
    for (let k = 0; k < shares.length; k++) values[shares[k]] = x[others.length + k] / sharePerModulus(k);
    const residuals = residualsOf(landscape, values);
    return residuals && reshape(residuals, values);
  };

  const first = copyOf([
    ...variables.encode(start),
    ...shares.map((slot, k) => start[slot] * sharePerModulus(k)),
  ]);
  const box = {
    lower: copyOf([...variables.lower, ...shares.map((slot) => slots[slot].lower)]),
    upper: copyOf([...variables.upper, ...shares.map(() => Infinity)]),
  };
  const best = minimise(keepWarm(descendJointly, residualsAt), first, box, effort, {
    oneSidedFrom: target.length,
  });
  return best && residualsAt(best) && values;
}
