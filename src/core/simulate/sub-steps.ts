import { extent } from '../math/arrays.ts';
import { type Gradient, tensor } from '../math/tensor.ts';
import { type Composition, dependsOnTemperature, dependsOnTime, heatsItself } from '../models/material.ts';
import { type History, controlValues, deformationAt } from './history.ts';
import { controlOf } from './modes.ts';

/** How finely some models need a history cut. */
export interface Fineness {
  strainStep: number;
  /** 0 unless an update is of first order. */
  subSteps: number;
  timed: boolean;
  /** K */
  temperatureStep: number;
}

const MOST_SUB_STEPS = 1000;
const TEMPERATURE_STEP = 0.5;

/** A transient is taken to begin whenever the specimen has moved by this share of its range. */
const NOTABLE_MOVE = 0.05;

/** And whenever a prescribed temperature changes by this much in one row, K. */
const NOTABLE_WARMING = 5;

/** After a jump, the first sub-step is no shorter than about this share of the row. */
const EARLIEST = 1e-7;

/** Stands for the row before the first. */
const AT_REST = -1;

export function finenessOf(models: Composition, coarseness: number): Fineness {
  const prescribed = dependsOnTemperature(models) && !heatsItself(models);
  return {
    strainStep: coarseness * Math.min(...models.map((model) => model.strainStep ?? Infinity)),
    subSteps: Math.max(...models.map((model) => model.subSteps ?? 0)) / coarseness,
    timed: dependsOnTime(models),
    temperatureStep: prescribed && dependsOnTime(models) ? coarseness * TEMPERATURE_STEP : Infinity,
  };
}

/**
 * Cuts each row of a run. `visit` gets the end of every sub-step, as a share of the way from the row before.
 * For an update of first order the sub-steps also grow with the time since the last notable move, so that a hold
 * of a day is followed from its first instants in a few dozen of them.
 */
export function cutRun(
  history: History,
  run: readonly number[],
  { strainStep, subSteps, timed, temperatureStep }: Fineness,
  visit: (place: number, share: number) => void,
): void {
  if (strainStep === Infinity && subSteps === 0 && temperatureStep === Infinity) {
    for (let place = 0; place < run.length; place++) visit(place, 1);
    return;
  }
  const { time, temperature } = history;
  const first = controlValues(history);
  const second = (history.mode === 'biaxial' && history.stretch2) || first;
  const { rest } = controlOf(history.mode);
  const distance = (a: number, b: number): number =>
    Math.max(Math.abs((first[a] ?? rest) - first[b]), Math.abs((second[a] ?? rest) - second[b]));
  const rangeOf = (values: readonly number[]): number => {
    const [low, high] = extent(run.map((row) => values[row]));
    return Math.max(high, rest) - Math.min(low, rest);
  };
  const notable = (subSteps > 0 && NOTABLE_MOVE * Math.max(rangeOf(first), rangeOf(second))) || Infinity;
  const [from, to] = [tensor().fill(1, 0, 3), tensor()];
  // At which row and when the last notable move ended, and when it began. Before the first there is no transient.
  let [anchor, anchoredAt, began] = [AT_REST, time?.[run[0]] ?? 0, -Infinity];

  for (let place = 0; place < run.length; place++) {
    const row = run[place];
    const last = run[Math.max(0, place - 1)];
    const strain = strainBetween(from, deformationAt(history, row, to));
    from.set(to);
    const moved = distance(place > 0 ? last : AT_REST, row);
    const warming =
      temperature && temperatureStep < Infinity ? Math.abs(temperature[row] - temperature[last]) : 0;
    const even = Math.max(
      strain / strainStep,
      subSteps * Math.log1p(moved / notable),
      warming / temperatureStep,
    );
    const duration = time && timed && subSteps > 0 ? time[row] - time[last] : 0;
    const age = Math.max((time?.[last] ?? 0) - began, EARLIEST * duration);
    const growth = duration > 0 ? Math.log1p(duration / age) : 0;
    const graded = Math.ceil(subSteps * growth) || 1;

    for (let piece = 1, start = 0; piece <= graded; piece++) {
      const end = piece === graded ? 1 : Math.expm1((growth * piece) / graded) / Math.expm1(growth);
      const cuts = Math.ceil(Math.min(even, MOST_SUB_STEPS) * (end - start)) || 1;
      for (let cut = 1; cut <= cuts; cut++)
        visit(place, cut === cuts ? end : start + ((end - start) * cut) / cuts);
      start = end;
    }
    if (time && distance(anchor, row) > notable) {
      // Of a long row, only the end is recent.
      const recent = moved > notable ? time[row] - ((time[row] - time[last]) * notable) / moved : anchoredAt;
      [anchor, anchoredAt, began] = [row, time[row], Math.max(began, recent)];
    }
    if (time && warming > NOTABLE_WARMING)
      began = Math.max(began, time[row] - (duration * NOTABLE_WARMING) / warming);
  }
}

function strainBetween(a: Gradient, b: Gradient): number {
  let largest = Math.abs(a[3] - b[3]);
  for (let axis = 0; axis < 3; axis++) {
    largest = Math.max(largest, Math.abs(a[axis] - b[axis]) / Math.min(a[axis], b[axis]));
  }
  return largest;
}
