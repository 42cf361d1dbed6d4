import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { stressValues } from '../data/test.ts';
import { clamp, dot, indices, mapped, norm } from '../math/arrays.ts';
import { student95 } from '../math/statistics.ts';
import { residualsOf, sizeOfData } from './descend.ts';
import { Evaluator } from './evaluator.ts';
import { jacobian } from './levenberg-marquardt.ts';
import { type Problem, weightsOfRows } from './problem.ts';
import { type Slot, isFree } from './slots.ts';

export interface ParameterUncertainty {
  /** The index of its part in the material. */
  part: number;
  name: string;
  /** Null if the tests do not determine it at all. */
  standardError: number | null;
  interval95: [number, number] | null;
}

export interface Uncertainty {
  /** The fitted parameters that do not sit on a bound. */
  parameters: ParameterUncertainty[];
  /** In their order. */
  correlation: (number | null)[][];
  /** Of neighbouring residuals. Far above zero, the errors are not independent and the intervals too narrow. */
  autocorrelation: number;
  /**
   * Changes to all the material's values, in turn, whose effects on any stress add in squares to the half-width
   * of its 95 % band. Empty if a parameter is undetermined, since no band would then be honest.
   */
  directions: number[][];
}

/** Below this share of the largest singular value, a direction is lost in the error of the differences. */
const NULL_SPACE = 1e-8;

export function isLoose({ interval95 }: ParameterUncertainty): boolean {
  return interval95 !== null && interval95[0] * interval95[1] < 0;
}

export function isOnBound(slot: Slot, value: number): boolean {
  return isFree(slot) && (value === slot.lower || value === slot.upper);
}

/**
 * Linearises the fit at `values`. The covariance is the sandwich estimate with leverage correction (HC3), which
 * holds whether or not the objective's weights match the size of the noise. Undefined if there is nothing to say.
 */
export function estimateUncertainty(problem: Problem, values: Float64Array): Uncertainty | undefined {
  const { slots } = problem;
  const free = indices(slots.length).filter((i) => isFree(slots[i]) && !isOnBound(slots[i], values[i]));
  const landscape = { evaluator: new Evaluator(problem), slots, weights: weightsOfRows(problem) };
  const sizes = free.map((i) => Math.abs(values[i]) || slots[i].usual[1] - slots[i].usual[0] || 1);
  const residualsAt = (x: Float64Array): Float64Array | undefined => {
    const moved = values.slice();
    free.forEach((slot, j) => (moved[slot] += x[j] * sizes[j]));
    return residualsOf(landscape, moved);
  };
  const origin = new Float64Array(free.length);
  const residuals = residualsAt(origin);
  if (!residuals || free.length === 0) return undefined;

  const columns = jacobian(
    residualsAt,
    origin,
    residuals,
    { lower: origin.map(() => -Infinity), upper: origin.map(() => Infinity) },
    true,
  );
  // What a difference leaves of a parameter without effect is rounding, which must not be scaled up.
  const noise = 1e-9 * sizeOfData(landscape);
  const lengths = columns.map((column) => (norm(column) > noise ? norm(column) : Infinity));
  const rows = rowsWithSlope(columns);
  const freedom = rows.length - free.length;
  if (rows.length > 0 && freedom < 1) return undefined;

  const scaled = matrixOf(columns, rows.length > 0 ? rows : indices(residuals.length), lengths);
  const parts = new SingularValueDecomposition(scaled, { autoTranspose: true });
  const { rightSingularVectors: v, diagonal } = parts;
  const rank = diagonal.filter((size) => size > NULL_SPACE * diagonal[0]).length;
  const determined = free.map((_, j) => norm(v.getRow(j).slice(0, rank)) > 1 - 1e-6);

  const pulls = pullsOf(parts, rank, rows, residuals);
  const byParameter = free.map((_, j) =>
    mapped(pulls.getColumn(j), (pull) => (pull * sizes[j]) / lengths[j]),
  );
  const errors = byParameter.map(norm);
  const quantile = student95(Math.max(1, freedom));

  return {
    parameters: free.map((slot, j) => ({
      part: slots[slot].part,
      name: slots[slot].name,
      standardError: determined[j] ? errors[j] : null,
      interval95: determined[j]
        ? [values[slot] - quantile * errors[j], values[slot] + quantile * errors[j]]
        : null,
    })),
    correlation: byParameter.map((a, j) =>
      byParameter.map((b, k) =>
        determined[j] && determined[k] && errors[j] * errors[k] > 0
          ? clamp(dot(a, b) / (errors[j] * errors[k]), -1, 1)
          : null,
      ),
    ),
    autocorrelation: autocorrelation(problem, residuals),
    directions: !determined.every(Boolean)
      ? []
      : principalAxes(pulls).map((axis) =>
          slots.map((_, slot) => {
            const j = free.indexOf(slot);
            return j < 0 ? 0 : (quantile * axis[j] * sizes[j]) / lengths[j];
          }),
        ),
  };
}

// The loops over rows take no callbacks, which V8 would compile again after each pause (see `warm.ts`).

function rowsWithSlope(columns: readonly Float64Array[]): number[] {
  const rows: number[] = [];
  for (let i = 0; i < columns[0].length; i++) {
    let j = 0;
    while (j < columns.length && columns[j][i] === 0) j++;
    if (j < columns.length) rows.push(i);
  }
  return rows;
}

/** These rows of the columns, each column divided by its length. */
function matrixOf(
  columns: readonly Float64Array[],
  rows: readonly number[],
  lengths: readonly number[],
): Matrix {
  const matrix = new Matrix(rows.length, columns.length);
  for (let r = 0; r < rows.length; r++)
    for (let j = 0; j < columns.length; j++) matrix.set(r, j, columns[j][rows[r]] / lengths[j]);
  return matrix;
}

/** Each row's pull on each parameter, were that row left out, by the `rank` largest singular values. */
function pullsOf(
  { leftSingularVectors: u, rightSingularVectors: v, diagonal }: SingularValueDecomposition,
  rank: number,
  rows: readonly number[],
  residuals: Float64Array,
): Matrix {
  const pulls = new Matrix(rows.length, v.rows);
  for (let r = 0; r < rows.length; r++) {
    let leverage = 0;
    for (let k = 0; k < rank; k++) leverage += u.get(r, k) ** 2;
    const error = residuals[rows[r]] / (1 - Math.min(leverage, 0.999));
    for (let j = 0; j < v.rows; j++) {
      let share = 0;
      for (let k = 0; k < rank; k++) share += (v.get(j, k) * u.get(r, k)) / diagonal[k];
      pulls.set(r, j, error * share);
    }
  }
  return pulls;
}

/** As few vectors as `rows` has columns, with the same sum of outer products. */
function principalAxes(rows: Matrix): number[][] {
  const { rightSingularVectors, diagonal } = new SingularValueDecomposition(rows, {
    computeLeftSingularVectors: false,
  });
  return diagonal.map((size, k) => rightSingularVectors.getColumn(k).map((entry) => size * entry));
}

function autocorrelation({ tests }: Problem, residuals: Float64Array): number {
  let [end, products] = [0, 0];
  for (const test of tests) {
    const own = residuals.subarray(end, (end += stressValues(test).length));
    products += dot(own.subarray(1), own);
  }
  return products / dot(residuals, residuals) || 0;
}
