import { expect, test } from 'vitest';
import { chainEnergy, inverseLangevin } from './langevin.ts';

test.each([0.1, 0.149, 0.16, 1, 3, 10, 300])('the inverse Langevin function gives back %d', (z) => {
  const x = 1 / Math.tanh(z) - 1 / z;
  expect(inverseLangevin(x) / z).toBeCloseTo(1, 11);
  expect(chainEnergy(x, z)).toBeCloseTo(z * x + Math.log(z / Math.sinh(z)), 11);
});

test('a chain locks at full extension', () => {
  expect([1, 1.2].map(inverseLangevin)).toEqual([NaN, NaN]);
});

test('it is right within every piece of its table, and rises across their joints', () => {
  for (let x = 0.06; x < 0.9999; x += 0.0013) {
    const z = inverseLangevin(x);
    expect(1 / Math.tanh(z) - 1 / z).toBeCloseTo(x, 13);
  }
  for (let joint = 1; joint < 128; joint++)
    expect(inverseLangevin(joint / 128 + 1e-14)).toBeGreaterThan(inverseLangevin(joint / 128 - 1e-14));
  expect(inverseLangevin(1e-9) / 1e-9).toBeCloseTo(3, 13);
  expect(inverseLangevin(0)).toBe(0);
});
