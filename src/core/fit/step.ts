import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { addScaled, clamp, dot, indices, listOf } from '../math/arrays.ts';
import { copyOf, vector } from '../math/scratch.ts';
import { Basis } from '../math/least-squares.ts';

export interface Box {
  lower: Float64Array;
  upper: Float64Array;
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
    columns: listOf(columns, (column) => rotated(basis.add(head(column), 1e-14), column)),
    residuals: rotated(basis.remove(copyOf(head(residuals))), residuals),
    oneSidedFrom: rows,
  };
}

/** A variable that would leave the box is put on its wall, and the step of the others is taken again. */
export function stepInBox(
  { columns, residuals, oneSidedFrom }: Linearised,
  x: Float64Array,
  box: Box,
  movable: readonly number[],
  scales: Float64Array,
  damping: number,
): Float64Array {
  const [moved, rest] = [copyOf(x), copyOf(residuals)];
  const scaled = listOf(columns, (column, j) => divided(column, scales[j]));
  for (let free = movable; free.length > 0;) {
    const linear = { columns: listOf(free, (j) => scaled[j]), residuals: rest, oneSidedFrom };
    const step = stepWithInequalities(linear, damping);
    const stopped: number[] = [];
    let [first, least] = [-1, 1];
    for (let k = 0; k < free.length; k++) {
      const j = free[k];
      const wanted = x[j] + step[k] / scales[j];
      moved[j] = clamp(wanted, box.lower[j], box.upper[j]);
      const room = moved[j] === wanted ? 1 : (moved[j] - x[j]) / (wanted - x[j]);
      if (room < 1) stopped.push(j);
      if (room < least) [first, least] = [j, room];
    }
    if (first < 0) break;
    const walled = movable.length - free.length < MOST_SINGLE_WALLS ? [first] : stopped;
    for (const j of walled) addScaled(rest, moved[j] - x[j], columns[j]);
    free = free.filter((j) => !walled.includes(j));
  }
  return moved;
}

function divided(values: Float64Array, by: number): Float64Array {
  const out = vector(values.length);
  for (let i = 0; i < out.length; i++) out[i] = values[i] / by;
  return out;
}

function picked(values: Float64Array, rows: readonly number[]): Float64Array {
  const out = vector(rows.length);
  for (let i = 0; i < out.length; i++) out[i] = values[rows[i]];
  return out;
}

/** Takes in the inequalities that a step would break and steps again, so that it slides along them. */
function stepWithInequalities(linear: Linearised, damping: number): Float64Array {
  const { columns, residuals, oneSidedFrom } = linear;
  if (oneSidedFrom >= residuals.length) return libraryStep(linear, damping);
  const [isActive, after] = [vector(residuals.length), vector(residuals.length)];
  let step = vector(columns.length);
  for (let round = 0; round < MOST_ACTIVE_SETS; round++) {
    after.set(residuals);
    for (let k = 0; k < step.length; k++) addScaled(after, step[k], columns[k]);
    // Letting go of inequalities can cycle, so the later rounds only add.
    const keeps = round > MOST_ACTIVE_SETS / 2;
    const rows: number[] = [];
    let changed = false;
    for (let i = 0; i < after.length; i++) {
      const active = i < oneSidedFrom || after[i] > 0 || (keeps && isActive[i] === 1);
      changed ||= Number(active) !== isActive[i];
      isActive[i] = Number(active);
      if (active) rows.push(i);
    }
    if (!changed) break;
    const chosen = listOf(columns, (column) => picked(column, rows));
    step = libraryStep(
      reduce({ columns: chosen, residuals: picked(residuals, rows), oneSidedFrom: Infinity }),
      damping,
    );
  }
  return step;
}

/** One iteration of the library, from a step of zero, on every row of the linearised problem. */
function libraryStep({ columns, residuals }: Linearised, damping: number): Float64Array {
  const data = { x: indices(residuals.length), y: vector(residuals.length) };
  const none = vector(columns.length);
  const slopes = Array.from(none);
  const slopesOf = (row: number): number[] => {
    for (let k = 0; k < slopes.length; k++) slopes[k] = columns[k][row];
    return slopes;
  };
  try {
    const { parameterValues } = levenbergMarquardt(
      data,
      (step) => (row) => residuals[row] + dot(slopesOf(row), step),
      {
        initialValues: none,
        jacobianFunction: () => slopesOf,
        damping,
        maxIterations: 1,
        errorTolerance: 0,
      },
    );
    return copyOf(parameterValues);
  } catch (error) {
    // With too little damping its matrix can be singular. No step then counts as a failed one, and damping rises.
    if (error instanceof Error && error.message.includes('singular')) return none;
    throw error;
  }
}
