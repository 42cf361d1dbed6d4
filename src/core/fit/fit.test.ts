import { expect, test } from 'vitest';
import {
  NEO_HOOKE,
  expectSameMaterial,
  part,
  synthetic,
  threeModes,
  through,
} from '../../../test/helpers.ts';
import { stressValues } from '../data/test.ts';
import { indices, linspace, sum } from '../math/arrays.ts';
import { seededRandom } from '../math/random.ts';
import { simulate } from '../simulate/simulate.ts';
import { fit } from './fit.ts';
import { minimise } from './levenberg-marquardt.ts';
import { search } from './search.ts';
import { settingsFrom } from './settings.ts';

const idsOf = (material) => material.map(({ model }) => model).join('+');
const OGDEN = [part('ogden-3', { mu1: -0.01, alpha1: -2, mu2: 0.63, alpha2: 1.3, mu3: 0.0012, alpha3: 5 })];
const GENT = part('gent', { mu: 0.8, Jm: 30 });
const SOFTENING = part('ogden-roxburgh', { r: 1.7, m: 0.5, beta: 0.2 });
const PRONY = part('prony-2', { g1: 0.3, tau1: 2, g2: 0.2, tau2: 30 });
const CYCLES = through([1.6, 1, 2.2, 1, 3, 1]);
const cyclic = (material) =>
  [0.1, 2].map((step) =>
    synthetic(material, { mode: 'uniaxial', stretch: CYCLES, time: CYCLES.map((_, i) => step * i) }),
  );

function noisy(tests, size) {
  const random = seededRandom(3);
  return tests.map((test) => ({
    ...test,
    nominalStress: test.nominalStress.map((p) => p * (1 + size * (random() - 0.5))),
  }));
}

test.each([
  [part('mooney-rivlin', { C10: 0.3, C01: 0.05 })],
  [part('polynomial-2', { C10: 0.3, C01: 0.05, C20: 0.004, C11: 0.001, C02: 0.0002 })],
  [part('arruda-boyce', { mu: 0.4, lambdaM: 2.5 })],
  [part('extended-tube', { Gc: 0.2, Ge: 0.3, beta: 0.5, delta: 0.15 })],
  [GENT],
  OGDEN,
])('$model is recovered from its own curves', (base) => {
  expectSameMaterial(fit(threeModes([base]), { model: base.model }).material, [base], 1e-5);
});

test.each([1e-4, 1e3])('the stress scale %d changes only the moduli', (factor) => {
  const scaled = [
    part('gent', { mu: 0.8 * factor, Jm: 30 }),
    part('ogden-roxburgh', { r: 1.7, m: 0.5 * factor, beta: 0.2 }),
  ];
  expectSameMaterial(
    fit(cyclic(scaled), { model: idsOf(scaled), objective: 'absolute' }).material,
    scaled,
    1e-5,
  );
});

test.each([[[GENT, PRONY]], [[GENT, SOFTENING, PRONY]]])('inelastic material %# is recovered', (material) => {
  expectSameMaterial(fit(cyclic(material), { model: idsOf(material) }).material, material, 1e-4);
});

test('all six modes are fitted together, for a compressible material', () => {
  const material = [
    part('mooney-rivlin', { C10: 0.3, C01: 0.05 }),
    part('volumetric-polynomial-2', { D1: 0.02, D2: 0.001 }),
  ];
  const biaxial = { mode: 'biaxial', stretch: [1.2, 2, 2, 0.8], stretch2: [1.5, 1.5, 0.9, 2] };
  const { nominalStress, nominalStress2 } = simulate(material, biaxial);
  const tests = [
    ...threeModes(material),
    synthetic(material, biaxial),
    {
      ...biaxial,
      stressDifference: biaxial.stretch.map(
        (l, i) => l * nominalStress[i] - biaxial.stretch2[i] * nominalStress2[i],
      ),
    },
    synthetic(material, { mode: 'simple-shear', shear: linspace(-1, 1, 9) }),
    synthetic(material, { mode: 'volumetric', volumeRatio: linspace(1, 0.9, 9) }),
  ];
  expectSameMaterial(fit(tests, { model: idsOf(material) }).material, material, 1e-5);
  expect(idsOf(fit(tests).material)).toContain('+volumetric-quadratic');
});

test('each objective finds the minimum of its own error', () => {
  const tests = noisy(threeModes(OGDEN), 0.2);
  const overRows = (loss) => (measured, modelled) =>
    sum(
      indices(measured.length)
        .slice(1)
        .map((i) => loss(modelled[i], measured[i])),
    );
  const squares = overRows((m, d) => (m - d) ** 2);
  const errors = {
    absolute: squares,
    balanced: (measured, modelled) => squares(measured, modelled) / sum(measured.map((d) => d * d)),
    relative: overRows((m, d) => (m / d - 1) ** 2),
    log: overRows((m, d) => Math.log(m / d) ** 2),
    percent: overRows((m, d) => Math.abs(m / d - 1)),
  };
  for (const [objective, error] of Object.entries(errors)) {
    const { mu, lambdaM } = fit(tests, { model: 'arruda-boyce', objective, bounds: { lambdaM: [2, 6] } })
      .material[0].parameters;
    const total = (factor) =>
      sum(
        tests.map((t) =>
          error(
            t.nominalStress,
            simulate([part('arruda-boyce', { mu: mu * factor, lambdaM })], t).nominalStress,
          ),
        ),
      );
    expect(total(1), objective).toBeLessThan(Math.min(total(0.9999), total(1.0001)));
  }
});

test('a balanced fit does not depend on the number of rows, and a weight counts as a repeat', () => {
  const [uniaxial, , equibiaxial] = threeModes(OGDEN);
  const doubled = {
    ...uniaxial,
    stretch: uniaxial.stretch.flatMap((l) => [l, l]),
    nominalStress: uniaxial.nominalStress.flatMap((p) => [p, p]),
  };
  const yeoh = (...tests) => fit(tests, { model: 'yeoh' }).material;
  expectSameMaterial(yeoh(doubled, equibiaxial), yeoh(uniaxial, equibiaxial), 1e-10);
  expectSameMaterial(
    yeoh({ ...uniaxial, weight: 2 }, equibiaxial),
    yeoh(uniaxial, uniaxial, equibiaxial),
    1e-10,
  );
});

test('a long record is polished on all of its rows', () => {
  const [test] = noisy([synthetic(NEO_HOOKE, { mode: 'pure-shear', stretch: linspace(1, 3, 20_000) })], 0.5);
  const unit = test.stretch.map((l) => 2 * (l - l ** -3));
  const exact = sum(unit.map((u, i) => u * stressValues(test)[i])) / sum(unit.map((u) => u * u));
  const result = fit([test], { model: 'neo-hooke' });
  expect(result.material[0].parameters.C10).toBeCloseTo(exact, 11);
  expect(result.fit.tests[0].rows).toBe(20_000);
});

test('locked parameters stay, and the rest are fitted', () => {
  const fixed = { mu: 0.8, g1: 0.3, 'prony-2.tau2': 30 };
  const { material, fit: result } = fit(cyclic([GENT, PRONY]), { model: 'gent+prony-2', fixed });
  expect(result.locked).toEqual(['gent.mu', 'prony-2.g1', 'prony-2.tau2']);
  expectSameMaterial(material, [GENT, PRONY], 1e-5);
  expect([material[0].parameters.mu, material[1].parameters.g1, material[1].parameters.tau2]).toEqual([
    0.8, 0.3, 30,
  ]);
  expect(fit(threeModes([GENT]), { model: 'gent', fixed: { mu: 1, Jm: 50 } }).material).toEqual([
    part('gent', { mu: 1, Jm: 50 }),
  ]);
});

test('bounds hold, and a parameter on one is named', () => {
  const result = fit(cyclic([GENT, PRONY]), {
    model: 'gent+prony-2',
    bounds: { mu: [0.1, 0.7], g1: [0.4, 0.5] },
  });
  expect(result.material[0].parameters.mu).toBe(0.7);
  expect(result.material[1].parameters.g1).toBe(0.4);
  expect(result.warnings.join()).toMatch(/mu = 0\.7.* on bounds/);
});

test('the order in which jobs are run changes nothing', () => {
  const tests = noisy(threeModes(OGDEN), 0.05);
  const task = search({ ...settingsFrom({}), tests, models: ['ogden-3'] });
  let state = task.next([]);
  while (!state.done)
    state = task.next(
      state.value.inputs
        .toReversed()
        .map((job) => state.value.work.run(structuredClone(job)))
        .reverse(),
    );
  expect(state.value.outcome.material).toEqual(fit(tests, { model: 'ogden-3' }).material);
});

test('a sorted table from compression to tension is two first loadings', () => {
  const table = synthetic(NEO_HOOKE, { mode: 'uniaxial', stretch: linspace(0.5, 2, 16) });
  const result = fit([table], { model: 'neo-hooke+ogden-roxburgh', fixed: SOFTENING.parameters });
  expect(result.fit.sumSquares).toBeLessThan(1e-15);
});

test.each([
  [
    'moduli that one mode cannot separate',
    [threeModes(OGDEN)[1]],
    'mooney-rivlin',
    /do not determine C10 and C01/,
  ],
  ['a single mode', [threeModes(OGDEN)[0]], 'yeoh', /only uniaxial.*Add an equibiaxial/],
  ['hysteresis under an elastic model', cyclic([GENT, SOFTENING]), 'gent', /shows hysteresis/],
  [
    'a single unloading',
    [synthetic([GENT, SOFTENING], { mode: 'uniaxial', stretch: through([2, 1]) })],
    'gent+ogden-roxburgh',
    /beta is held at 0/,
  ],
  ['softening without unloading', threeModes([GENT]), 'gent+ogden-roxburgh', /do not determine r and m/],
  ['a bulk modulus without data', threeModes([GENT]), 'gent+volumetric-quadratic', /K is held at 2000/],
  [
    'as many constants as points',
    [synthetic(OGDEN, { mode: 'uniaxial', stretch: [1, 2, 3, 4] })],
    'yeoh',
    /as many free parameters as/,
  ],
])('the fit warns of %s', (_, tests, model, warning) => {
  expect(fit(tests, { model }).warnings.join()).toMatch(warning);
});

test.each([
  [
    { model: 'extended-tube+ogden-roxburgh', fixed: { beta: 0.5 } },
    /several parameters.*extended-tube\.beta, ogden-roxburgh\.beta/,
  ],
  [{ model: 'yeoh', fixed: { mu: 1 } }, /not a parameter/],
  [{ model: 'gent', bounds: { Jm: [5, 2] } }, /lower bound of Jm/],
  [{ model: 'gent', bounds: { Jm: [1, 2] } }, /locking limit/],
  [{ model: 'gent', fixed: { mu: NaN } }, /must be numbers/],
  [{ model: 'yeoh+prony-2', fixed: { g1: 0.7, g2: 0.7 } }, /must stay below 1/],
  [{ model: 'gent', fixed: { mu: 3 }, bounds: { mu: [1, 2] } }, /outside its bounds/],
  [{ fixed: { mu: 1 } }, /Name the model/],
  [{ stability: 0.5 }, /stretch above 1/],
])('options %j are refused', (options, cause) => {
  expect(() => fit(cyclic(NEO_HOOKE), options)).toThrow(cause);
});

test('exact neo-Hooke data get neo-Hooke recommended', () => {
  expectSameMaterial(fit(threeModes(NEO_HOOKE)).material, NEO_HOOKE, 1e-12);
});

test('the driver crosses a curved valley, steps back from undefined points and respects its box', () => {
  const effort = { iterations: 200, tolerance: 1e-12, centralDifferences: true };
  const valley = ([x, y]) => (y < -1 ? undefined : Float64Array.of(10 * (y - x * x), 1 - x));
  const lowestUpTo = (wall) => {
    const box = { lower: Float64Array.of(-5, -5), upper: Float64Array.of(wall, 5) };
    return [...minimise(valley, Float64Array.of(-1.2, 1), box, effort)];
  };
  expect(lowestUpTo(5)).toEqual([expect.closeTo(1, 9), expect.closeTo(1, 9)]);
  expect(lowestUpTo(0.5)).toEqual([0.5, expect.closeTo(0.25, 7)]);
});
