import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { linspace } from '../math/arrays.ts';
import { compose } from '../models/material.ts';
import { DESCEND } from './job.ts';
import { sample } from './problem.ts';
import { dataScales } from './scales.ts';
import { createSlots } from './slots.ts';

setFlagsFromString('--expose-gc');
setFlagsFromString('--allow-natives-syntax');
const collectGarbage = runInNewContext('gc');
const finishCompiling = runInNewContext('() => %FinalizeOptimization()');

/** Fits a synthetic neo-Hooke curve, and gives a weak hold on its stresses. */
function fitRows(rows) {
  const stretch = linspace(1, 3, rows);
  const nominalStress = stretch.map((l) => l - l ** -2);
  const tests = [{ name: 'synthetic', mode: 'uniaxial', stretch, nominalStress }];
  const [models, objective] = [['neo-hooke'], 'absolute'];
  const slots = createSlots(compose(models), dataScales(tests));
  const [{ values }] = DESCEND.run({
    problem: { models, slots, objective, modulus: 1, coarseness: 1, ...sample(tests, objective, Infinity) },
    stage: 'polish',
    effort: { iterations: 5, tolerance: 1e-9, centralDifferences: false },
    starts: [{ values: Float64Array.of(1) }],
  });
  expect(values[0]).toBeCloseTo(0.5, 9);
  return new WeakRef(nominalStress);
}

async function isInMemory(hold) {
  // A weak hold is firm until the task that made it ends.
  await setTimeout();
  // While V8 compiles a closure in the background, it holds all that the closure can reach.
  finishCompiling();
  collectGarbage();
  return hold.deref() !== undefined;
}

test('a short record stays in memory until the next job like it, and a long one not at all', async () => {
  const first = fitRows(50);
  expect(await isInMemory(first)).toBe(true);
  fitRows(50);
  expect(await isInMemory(first)).toBe(false);
  expect(await isInMemory(fitRows(20_000))).toBe(false);
});
