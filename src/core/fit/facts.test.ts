import { expect, test } from 'vitest';
import { part, synthetic, threeModes, through } from '../../../test/helpers.ts';
import { FIT_CANDIDATE, isFitted } from './candidate.ts';
import { fit } from './fit.ts';
import { settingsFrom } from './settings.ts';

const YEOH = part('yeoh', { C10: 0.5, C20: -0.01, C30: 0.001 });

test('a candidate comes out the same after others on its tests as it does alone', () => {
  const softening = [YEOH, part('ogden-roxburgh', { r: 2, m: 0.8, beta: 0.1 })];
  const stretch = through([1, 2, 1, 3, 1], 60);
  const tests = [synthetic(softening, { mode: 'uniaxial', stretch })];
  const requests = [
    { models: ['neo-hooke'], objective: 'balanced' },
    { models: ['yeoh', 'ogden-roxburgh'], objective: 'balanced' },
    { models: ['marlow-3'], objective: 'absolute' },
    { models: ['yeoh'], objective: 'relative' },
  ].map((own) => ({ ...settingsFrom({}), ...own }));

  const together = requests.map((request) => FIT_CANDIDATE.run({ ...request, tests }));
  const alone = requests.map((request) => FIT_CANDIDATE.run({ ...request, tests: structuredClone(tests) }));
  expect(together.filter(isFitted)).toHaveLength(4);
  expect(together).toEqual(alone);
});

test('a program that changes its tests between two fits gets the constants of the changed ones', () => {
  const tests = threeModes([part('neo-hooke', { C10: 0.5 })]);
  const modulus = () => fit(tests, { model: 'neo-hooke' }).material[0].parameters.C10;
  expect(modulus()).toBeCloseTo(0.5, 9);
  for (const own of tests) own.nominalStress = own.nominalStress.map((stress) => 2 * stress);
  expect(modulus()).toBeCloseTo(1, 9);
});
