import { sum } from '../math/arrays.ts';
import { type Composition, hasMemory, isElastic } from '../models/material.ts';
import type { Model } from '../models/types.ts';
import { STEP_SIZE } from '../simulate/path.ts';
import { type Problem, plansOf } from './problem.ts';
import { isFree } from './slots.ts';

export const FEWEST_STARTS = 6;
/** A problem that affords fewer starts than this is costly. */
export const COSTLY_BELOW = 9;

/** All starts together may take about this many steps of a material point in one iteration. */
const STEPS_PER_ITERATION = 500_000;
/** A step that solves an equation for each term counts this many times a term. Other terms share most of their work. */
const IMPLICIT = 3;
/** Stands in for the steps of a test that is not one plain path. */
const STEPS_PER_VALUE = 3;

/** From counts and never from a clock, so that the result does not depend on the machine. */
export function affordableStarts(models: Composition, problem: Problem): number {
  if (isElastic(models)) return Infinity;
  const steps = plansOf(problem).map(({ plain, size }) =>
    plain ? (plain.steps.length + (plain.coarse?.steps.length ?? 0)) / STEP_SIZE : STEPS_PER_VALUE * size,
  );
  const weight = sum(models.filter(hasMemory).map(weightOfStep));
  return STEPS_PER_ITERATION / (weight * sum(steps) * (problem.slots.filter(isFree).length + 1));
}

/** Roughly in proportion to the time that these models take to fit. */
export function effortOf(models: Composition): number {
  const searched = models.flatMap((model) => ('builtFrom' in model ? [] : model.parameters));
  return sum(models.map(weightOfStep)) * searched.length;
}

function weightOfStep({ subSteps, compressible, terms = 1 }: Model): number {
  return subSteps || compressible ? IMPLICIT * terms : Math.sqrt(terms);
}
