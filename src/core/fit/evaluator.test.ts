import { expect, test } from 'vitest';
import { relativeError, synthetic, through } from '../../../test/helpers.ts';
import { planTest } from '../data/run-test.ts';
import { InputError, attempt } from '../errors.ts';
import { addScaled } from '../math/arrays.ts';
import { compose } from '../models/material.ts';
import { MODELS } from '../models/registry.ts';
import { MaterialPoint } from '../simulate/material-point.ts';
import { Evaluator } from './evaluator.ts';
import { sample } from './problem.ts';
import { dataScales } from './scales.ts';
import { createSlots, splitValues } from './slots.ts';

const stretch = through([1.5, 0.9, 1.8], 5);
const time = stretch.map((_, row) => row);
const TESTS = [
  { mode: 'uniaxial', stretch, time },
  { mode: 'simple-shear', shear: stretch.map((l) => l - 1), time },
  { mode: 'biaxial', stretch, stretch2: stretch.map(Math.sqrt), time },
].map((history) => synthetic([{ model: 'gent', parameters: { mu: 1, Jm: 30 } }], history));

const FAMILIES = [...new Map(MODELS.toReversed().map((model) => [model.family, model])).values()];
const MATERIALS = [
  ...FAMILIES.flatMap(({ id }) =>
    [[id], ['ogden-2', id], ['yeoh', id], ['ogden-2', 'prony-1', id]]
      .filter((ids) => !(attempt(() => compose(ids)) instanceof InputError))
      .slice(0, 1),
  ),
  ['ogden-2', 'prony-2', 'austrell-friction-2'],
  ['ogden-2', 'austrell-viscous-2', 'wlf', 'entropic-elasticity'],
];

function expectStressOfDriver(name, tests) {
  const models = compose(name.split('+'));
  const slots = createSlots(models, dataScales(tests));
  const values = Float64Array.from(slots, ({ start }) => start);
  const driven = tests.flatMap((one) => {
    const plan = planTest(one, models, 6);
    const out = new Float64Array(plan.size);
    expect(plan.run(new MaterialPoint(splitValues(models, values)), out)).toBe(true);
    return [...out];
  });

  const problem = { models: name.split('+'), slots, coarseness: 6, ...sample(tests, 'absolute', Infinity) };
  const evaluator = new Evaluator(problem);
  expect(relativeError(evaluator.stress(values), driven)).toBeLessThan(1e-9);
  if (!evaluator.linear) return;
  const summed = new Float64Array(driven.length);
  for (const { modulus, stressAt } of evaluator.summands)
    addScaled(summed, values[modulus] ?? 1, stressAt(values));
  expect(relativeError(summed, driven)).toBeLessThan(1e-9);
}

test.each(MATERIALS.map((ids) => ids.join('+')))('a fit sees the stress of the driver for %s', (name) =>
  expectStressOfDriver(name, TESTS),
);

test('in a fit, each side of a sorted table starts with no peak of energy', () => {
  const table = { mode: 'uniaxial', stretch: [0.7, 0.8, 0.9, 1.5, 2, 2.5] };
  expectStressOfDriver('yeoh+ogden-roxburgh', [
    synthetic([{ model: 'neo-hooke', parameters: { C10: 1 } }], table),
  ]);
});
