import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { addScaled, clamp, dot, indices } from '../math/arrays.ts';
import { copyOf, vector } from '../math/scratch.ts';
import { Basis } from '../math/least-squares.ts';

export interface Box {
  lower: readonly number[];
  upper: readonly number[];
}

/** Residuals and their slopes by each variable. */
interface Linearised {
  columns: Float64Array[];
  residuals: Float64Array;
  oneSidedFrom: number;
}

const MOST_ACTIVE_SETS = 12;
/** Each costs a step of the library, so after these all the variables that leave the box are stopped together. */
const MOST_SINGLE_WALLS = 4;

/**
 * Rotates the ordinary rows into as few as there are variables. Every step stays the same, and is found sooner.
 * It uses up the columns.
 */
export function reduce({ columns, residuals, oneSidedFrom }: Linearised): Linearised {
  const ordinary = Math.min(oneSidedFrom, residuals.length);
  const head = (all: Float64Array): Float64Array => (ordinary < all.length ? all.subarray(0, ordinary) : all);
  // The library refuses a single row.
  const rows = Math.max(2, columns.length);
  const basis = new Basis();
  const rotated = (shares: number[], all: Float64Array): Float64Array => {
    const out = vector(rows + all.length - ordinary);
    for (let k = 0; k < shares.length; k++) out[k] = shares[k] * Math.sqrt(basis.squares[k]);
    for (let i = ordinary; i < all.length; i++) out[rows + i - ordinary] = all[i];
    return out;
  };
  return {
    columns: columns.map((column) => rotated(basis.add(head(column), 1e-14), column)),
    residuals: rotated(basis.remove(copyOf(head(residuals))), residuals),
    oneSidedFrom: rows,
  };
}

/** A variable that would leave the box is put on its wall, and the step of the others is taken again. */
export function stepInBox(
  { columns, residuals, oneSidedFrom }: Linearised,
  x: readonly number[],
  box: Box,
  movable: number[],
  scales: readonly number[],
  damping: number,
): number[] {
  const moved = [...x];
  const rest = copyOf(residuals);
  for (let free = movable; free.length > 0;) {
    const rows = indices(rest.length).map((i) => free.map((j) => columns[j][i] / scales[j]));
    const step = stepWithInequalities(rows, rest, damping, oneSidedFrom);
    const wanted = free.map((j, k) => x[j] + step[k] / scales[j]);
    free.forEach((j, k) => (moved[j] = clamp(wanted[k], box.lower[j], box.upper[j])));
    const room = free.map((j, k) => (moved[j] === wanted[k] ? 1 : (moved[j] - x[j]) / (wanted[k] - x[j])));
    const least = Math.min(...room);
    if (!(least < 1)) break;
    const singly = movable.length - free.length < MOST_SINGLE_WALLS;
    const walled = singly ? [free[room.indexOf(least)]] : free.filter((_, k) => room[k] < 1);
    for (const j of walled) addScaled(rest, moved[j] - x[j], columns[j]);
    free = free.filter((j) => !walled.includes(j));
  }
  return moved;
}

/** Takes in the inequalities that a step would break and steps again, so that it slides along them. */
function stepWithInequalities(
  rows: number[][],
  residuals: Float64Array,
  damping: number,
  oneSidedFrom: number,
): number[] {
  const all = indices(rows.length);
  if (oneSidedFrom >= rows.length) return libraryStep(all, rows, residuals, damping);
  let step = rows[0].map(() => 0);
  let active: number[] = [];
  for (let round = 0; round < MOST_ACTIVE_SETS; round++) {
    // Letting go of inequalities can cycle, so the later rounds only add.
    const kept = new Set(round > MOST_ACTIVE_SETS / 2 ? active : []);
    const next = all.filter((i) => i < oneSidedFrom || kept.has(i) || residuals[i] + dot(rows[i], step) > 0);
    if (next.length === active.length && next.every((i, k) => i === active[k])) break;
    active = next;
    step = libraryStep(active, rows, residuals, damping);
  }
  return step;
}

/** One iteration of the library, from a step of zero, on the chosen rows of the linearised problem. */
function libraryStep(chosen: number[], rows: number[][], residuals: Float64Array, damping: number): number[] {
  const data = { x: chosen, y: new Float64Array(chosen.length) };
  const none = rows[0].map(() => 0);
  try {
    return levenbergMarquardt(data, (step) => (row) => residuals[row] + dot(rows[row], step), {
      initialValues: none,
      jacobianFunction: () => (row) => rows[row],
      damping,
      maxIterations: 1,
      errorTolerance: 0,
    }).parameterValues;
  } catch (error) {
    // With too little damping its matrix can be singular. No step then counts as a failed one, and damping rises.
    if (error instanceof Error && error.message.includes('singular')) return none;
    throw error;
  }
}
