import { dot, largestMagnitude, norm } from '../math/arrays.ts';
import { mean } from '../math/statistics.ts';

/** A relative error means nothing for a stress below this share of its test's largest. */
export const NEGLIGIBLE = 1e-3;

export interface Misfit {
  rows: number;
  /** Plain and unweighted, MPa^2. */
  sumSquares: number;
  /** Null if the measured stress does not vary. */
  r2: number | null;
  /** MPa */
  rmse: number;
  /** The RMS error over the RMS of the measured stress. */
  relativeError: number;
  /** The mean of |model/measured - 1| (Connolly 2020). */
  percentError: number;
}

/** How a relative error is to be taken, wherever one is judged. */
export function gradeOf(relativeError: number): 'good' | 'caution' | 'bad' {
  return relativeError < 0.05 ? 'good' : relativeError < 0.15 ? 'caution' : 'bad';
}

/** With `sizes`, as for a sweep, the two relative errors take each difference over its own size. */
export function misfit(
  measured: readonly number[],
  modelled: readonly number[],
  sizes?: readonly number[],
): Misfit {
  if (sizes) {
    const errors = sizes.map((size, i) => Math.abs(modelled[i] - measured[i]) / size);
    const relativeError = norm(errors) / Math.sqrt(errors.length);
    return { ...misfit(measured, modelled), relativeError, percentError: mean(errors) };
  }
  const middle = mean(measured);
  const floor = NEGLIGIBLE * largestMagnitude(measured);
  let [sumSquares, spread, relative, counted] = [0, 0, 0, 0];
  for (let i = 0; i < measured.length; i++) {
    const stress = measured[i];
    sumSquares += (modelled[i] - stress) ** 2;
    spread += (stress - middle) ** 2;
    if (!(Math.abs(stress) > floor)) continue;
    relative += Math.abs(modelled[i] / stress - 1);
    counted++;
  }
  return {
    rows: measured.length,
    percentError: relative / counted,
    sumSquares,
    r2: spread > 1e-24 * dot(measured, measured) ? 1 - sumSquares / spread : null,
    rmse: Math.sqrt(sumSquares / measured.length),
    relativeError: Math.sqrt(sumSquares / dot(measured, measured)),
  };
}
