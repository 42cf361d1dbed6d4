import { expect, test } from 'vitest';
import { NEO_HOOKE, THREE_MODES, part, readOne, synthetic, threeModes } from '../../../test/helpers.ts';
import { readCloud } from '../data/cloud.ts';
import { readDelimited } from '../data/read/delimited.ts';
import { crossValidate } from '../fit/fit.ts';
import { linspace } from '../math/arrays.ts';
import { baseOf, resolveMaterial } from '../models/material.ts';
import { deformation } from '../simulate/modes.ts';
import { check } from './check.ts';
import { coverage } from './coverage.ts';
import { stateInMode, stateOf, stretchesOf, testedEnds, trustedRegion } from './invariant-plane.ts';
import { findOrderFault } from './model-order.ts';
import { mooneyPlot } from './mooney.ts';
import { disagreement, relativeSpread, statesBetweenTests, strainedStretches, stressesAt } from './spread.ts';

const ENDS = { uniaxial: 7.61, 'pure-shear': 4.96, equibiaxial: 4.44 };
const state = (l1, l2) => stateOf(deformation('biaxial', l1, l2));
const base = (model, parameters) => baseOf(resolveMaterial([part(model, parameters)]));

test('stretches follow from invariants, and unattainable ones give none', () => {
  const [u, s] = [stateInMode('uniaxial', 7.61), stateInMode('pure-shear', 4.96)];
  expect([...stretchesOf([(u[0] + s[0]) / 2, (u[1] + s[1]) / 2])].map((l) => l.toFixed(6))).toEqual([
    '6.435498',
    '0.661658',
    '0.234846',
  ]);
  expect([...stretchesOf([3, 3])]).toEqual([1, 1, 1]);
  expect(
    [
      [10, 4],
      [4, 10],
      [2, 2],
    ].map(stretchesOf),
  ).toEqual([undefined, undefined, undefined]);
});

test('compression and shear count as their tension', () => {
  const tests = [
    synthetic(NEO_HOOKE, { mode: 'uniaxial', stretch: [0.25, 1, 3] }),
    synthetic(NEO_HOOKE, { mode: 'simple-shear', shear: [0, 1.5] }),
  ];
  expect(testedEnds(tests)).toEqual({
    uniaxial: 3,
    'pure-shear': expect.closeTo(2, 12),
    equibiaxial: expect.closeTo(2, 12),
  });
});

test.each([
  [
    ENDS,
    [
      [3, 0.8],
      [3, 2],
      [7.6, 7.6 ** -0.5],
      [1, 1],
    ],
    [
      [6, 1],
      [4.9, 3],
      [8, 8 ** -0.5],
    ],
  ],
  [
    { uniaxial: 7.61, equibiaxial: 4.44 },
    [
      [6, 1],
      [3, 2],
    ],
    [[7.6, 1]],
  ],
  [
    { uniaxial: 7.61, 'pure-shear': 4.96 },
    [
      [3, 0.8],
      [3, 1],
    ],
    [[1.5, 1.2]],
  ],
  [
    { uniaxial: 3 },
    [[2, 2 ** -0.5]],
    [
      [2, 0.9],
      [4, 0.5],
    ],
  ],
])('the trusted region of %j', (ends, inside, outside) => {
  const isTrusted = ([l1, l2]) => trustedRegion(ends)(state(l1, l2));
  expect([inside.filter(isTrusted), outside.filter(isTrusted)]).toEqual([inside, []]);
});

test('a cloud says which tests suffice, and how much of them', () => {
  const tests = THREE_MODES.map((mode) => synthetic(NEO_HOOKE, { mode, stretch: linspace(1, 5, 401) }));
  expect(coverage(tests, [state(2, 1), state(1.5, 0.9)])).toEqual({
    share: 1,
    needed: ['uniaxial', 'pure-shear'],
    kept: [true, true, false],
    fraction: 0.25,
  });
  expect(coverage(tests, [state(3, 3)])).toMatchObject({ needed: ['equibiaxial'], fraction: 0.5 });
  expect(coverage(tests.slice(0, 1), [state(2, 2 ** -0.5), state(2, 1.5)])).toMatchObject({
    share: 0.5,
    needed: ['uniaxial', 'equibiaxial'],
    fraction: undefined,
  });
});

test('a cloud is read from invariants or from stretches, and a biaxial test is none', () => {
  const cloudOf = (text) => readCloud(readDelimited(text)[0]);
  expect(cloudOf('element,I1,I2\n1,5,4.25\n2,3,3')).toEqual([
    [5, 4.25],
    [3, 3],
  ]);
  expect(cloudOf('lambda1;lambda2;lambda3\n4;2;1\n1;1;1')[0]).toEqual([
    expect.closeTo(5.25, 12),
    expect.closeTo(5.25, 12),
  ]);
  expect(cloudOf('stretch1,stretch2,stress (MPa)\n1,1,0\n2,1,1')).toBeUndefined();
  expect(() => cloudOf('l1,l2\n1,1\n2,-1')).toThrow(/line 3/);
});

test('models are compared at 310 states between the tests', () => {
  const states = statesBetweenTests(ENDS, 55);
  const [soft, stiff] = [0.45, 0.55].map((C10) =>
    stressesAt(base('neo-hooke', { C10 }), strainedStretches(states)),
  );
  expect(soft).toHaveLength(310);
  expect([disagreement(stiff, soft), relativeSpread([soft, stiff])]).toEqual([
    expect.closeTo(2 / 9, 12),
    expect.closeTo(0.1, 12),
  ]);
});

test("a model's own curves are checked for their order", () => {
  expect(findOrderFault(base('neo-hooke', { C10: 1 }), 4.44)).toBeUndefined();
  // Equibiaxial falls below pure shear where (l - l^-5)(C10 + l^2 C01) = (l - l^-3)(C10 + C01).
  const { softer, stretch: l, gross } = findOrderFault(base('mooney-rivlin', { C10: 1, C01: -0.02 }), 4);
  expect([softer, gross]).toEqual(['pure-shear', true]);
  expect((l - l ** -5) * (1 - 0.02 * l * l)).toBeCloseTo((l - l ** -3) * 0.98, 3);
});

test('cross-validation shows what a subset cannot predict', () => {
  const { subsets, rows } = crossValidate(threeModes([part('mooney-rivlin', { C10: 0.4, C01: 0.1 })]), {
    models: ['mooney-rivlin', 'yeoh'],
  });
  const [right, wrong] = rows.map(({ cells }) => cells[subsets.indexOf('uniaxial only')]);
  expect(right.predicted).toBeLessThan(1e-9);
  expect(wrong.fitted).toBeLessThan(0.02);
  expect(wrong.predicted).toBeGreaterThan(0.1);
});

test('the Mooney plot of Mooney-Rivlin is its straight line', () => {
  const [{ stretch, nominalStress }] = threeModes([part('mooney-rivlin', { C10: 0.4, C01: 0.1 })]);
  expect(mooneyPlot(stretch, nominalStress).line).toEqual({
    C10: expect.closeTo(0.4, 12),
    C01: expect.closeTo(0.1, 12),
  });
});

test('a measured lateral stretch shows whether volume is kept', async () => {
  const notesFor = async (lateral) => {
    const { test } = await readOne(
      'uniaxial.csv',
      `stretch,lateral stretch,nominal stress (MPa)\n1,1,0\n4,${lateral},2`,
    );
    return check([test])
      .findings.map(({ message }) => message)
      .join();
  };
  expect(await notesFor(0.505)).not.toContain('volume');
  expect(await notesFor(0.55)).toContain('volume ratio reaches 1.21 at stretch 4');
});
