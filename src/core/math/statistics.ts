import { dot, norm, sum } from './arrays.ts';

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

function centred(values: readonly number[]): number[] {
  const middle = mean(values);
  return values.map((value) => value - middle);
}

/** Of the whole population. */
export function standardDeviation(values: readonly number[]): number {
  return norm(centred(values)) / Math.sqrt(values.length);
}

/** Pearson's coefficient, or undefined if either list is constant. */
export function correlation(a: readonly number[], b: readonly number[]): number | undefined {
  const [x, y] = [centred(a), centred(b)];
  const size = norm(x) * norm(y);
  return size > 0 ? dot(x, y) / size : undefined;
}

/** The least-squares straight line, or undefined if x does not vary. */
export function straightLine(
  x: readonly number[],
  y: readonly number[],
): { intercept: number; slope: number } | undefined {
  const offsets = centred(x);
  const slope = dot(offsets, y) / dot(offsets, offsets);
  return Number.isFinite(slope) ? { intercept: mean(y) - slope * mean(x), slope } : undefined;
}

/** The half-width of a 95 % interval in standard errors: Student's quantile, by its series in 1/freedom. */
export function student95(freedom: number): number {
  const z = 1.959964;
  const series = z + (z ** 3 + z) / (4 * freedom) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * freedom ** 2);
  return [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365][freedom - 1] ?? series;
}
