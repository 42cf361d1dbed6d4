import { addScaled, clamp, indices, linspace, sum } from '../math/arrays.ts';
import { boundedLeastSquares } from '../math/least-squares.ts';
import { type Landscape, residualsOf, weighted } from './descend.ts';
import { isFree } from './slots.ts';

const TIMES_PER_DECADE = 1.5;
const MOST_TIMES = 40;

interface Line {
  share: number;
  logTime: number;
}

/**
 * Sets the terms of a Prony series in `values`, if there is one. The stress is linear in their shares, so the
 * spectrum on a logarithmic grid of times is a non-negative linear fit, whose lines are merged into the terms.
 */
export function fitSpectrum(landscape: Landscape, values: Float64Array): void {
  const { evaluator, slots, weights } = landscape;
  const part = evaluator.models.findIndex(({ family }) => family === 'prony');
  const own = indices(slots.length).filter((i) => slots[i].part === part);
  if (own.length === 0 || own.some((i) => slots[i].constrained || !isFree(slots[i]))) return;
  const [shares, times] = ['', 's'].map((unit) =>
    own.filter((_, k) => evaluator.models[part].parameters[k].unit === unit),
  );

  const { lower, upper } = slots[times[0]];
  // The bounds reach beyond what the tests can see.
  const [from, to] = [Math.log(Math.min(5 * lower, upper)), Math.log(Math.max(upper / 30, lower))];
  const points = clamp(Math.ceil((TIMES_PER_DECADE * (to - from)) / Math.LN10), 2, MOST_TIMES);
  const grid = linspace(from, to, points + 1);
  const target = weighted(weights, evaluator.measured);
  const trial = values.slice();
  for (const i of shares) trial[i] = 0;
  const stressWith = (share: number, time: number): Float64Array | undefined => {
    [trial[shares[0]], trial[times[0]]] = [share, time];
    const stress = residualsOf(landscape, trial);
    if (stress) addScaled(stress, 1, target);
    return stress;
  };

  const lasting = stressWith(0, upper);
  const relaxing = grid.flatMap((logTime) => stressWith(1 - 1e-6, Math.exp(logTime)) ?? []);
  if (!lasting || relaxing.length < grid.length) return;
  const columns = [...relaxing, lasting];
  const { coefficients } = boundedLeastSquares(
    columns,
    target,
    columns.map(() => 0),
  );
  const total = sum(coefficients);
  const lines = grid.map((logTime, k) => ({ logTime, share: (0.995 * coefficients[k]) / total }));
  const found = lines.filter(({ share }) => share > 0);
  if (found.length === 0) return;
  regroup(found, shares.length).forEach(({ share, logTime }, k) => {
    values[shares[k]] = share;
    values[times[k]] = clamp(Math.exp(logTime), lower, upper);
  });
  for (const { modulus } of evaluator.summands) {
    if (modulus !== undefined)
      values[modulus] = clamp(total * values[modulus], slots[modulus].lower, slots[modulus].upper);
  }
}

/** Merges the neighbours that lose least by it, or splits the largest lines, until there are `amount`. */
function regroup(lines: Line[], amount: number): Line[] {
  while (lines.length > amount) {
    const losses = lines
      .slice(1)
      .map((b, k) => (b.logTime - lines[k].logTime) ** 2 / Math.sqrt(1 / b.share + 1 / lines[k].share));
    const k = losses.indexOf(Math.min(...losses));
    const [a, b] = [lines[k], lines[k + 1]];
    const share = a.share + b.share;
    lines.splice(k, 2, { share, logTime: (a.share * a.logTime + b.share * b.logTime) / share });
  }
  while (lines.length < amount) {
    const largest = lines.reduce((a, b) => (b.share > a.share ? b : a));
    const halves = [-0.5, 0.5].map((by) => ({ share: largest.share / 2, logTime: largest.logTime + by }));
    lines.splice(lines.indexOf(largest), 1, ...halves);
  }
  return lines;
}
