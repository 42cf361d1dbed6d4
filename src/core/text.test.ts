import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distinguish, formatPercent } from './text.ts';

test.each([
  ['uniaxial-rate-0.01.csv|uniaxial-rate-0.05.csv', '0.01|0.05'],
  ['simple-shear-cortex.csv|uniaxial-cortex.csv', 'simple-shear|uniaxial'],
  ['NR 20C loop.csv|NR 40C loop.csv', '20C|40C'],
  ['NR -20C.csv|NR -40C.csv', '-20C|-40C'],
  ['NR_-20C.csv|NR_20C.csv', '-20C|20C'],
  ['-20C.csv|-40C.csv', '-20C|-40C'],
  ['rate-1e-2.csv|rate-1e-3.csv', '1e-2|1e-3'],
  ['run-1.csv|run_1.csv', 'run-1.csv|run_1.csv'],
  ['uniaxial.csv', 'uniaxial.csv'],
])('%s are told apart as %s', (names, short) => {
  expect(distinguish(names.split('|'))).toEqual(short.split('|'));
});

test('names that differ still do once they are shortened, and none is empty', () => {
  const name = fc.string({
    unit: fc.constantFrom('a', 'b', '-', '_', ' ', '.csv'),
    minLength: 1,
    maxLength: 5,
  });
  fc.assert(
    fc.property(fc.uniqueArray(name, { maxLength: 3 }), (names) => {
      expect(new Set(distinguish(names).filter(Boolean)).size).toBe(names.length);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  [0, '0 %'],
  [0.00005, '< 0.01 %'],
  [0.0005, '0.050 %'],
  [0.009, '0.90 %'],
  [0.00999, '1.0 %'],
  [0.06, '6.0 %'],
  [0.0999, '10 %'],
  [1.234, '123 %'],
])('the ratio %d is written as %s', (ratio, text) => {
  expect(formatPercent(ratio)).toBe(text);
});
