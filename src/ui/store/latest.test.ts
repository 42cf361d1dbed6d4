import { expect, test, vi } from 'vitest';
import { latest } from './latest.ts';

test('the two results that were asked for last are kept', () => {
  const compute = vi.fn((name) => ({ name }));
  const of = latest(compute);
  const shown = of('shown');
  for (const name of ['next', 'shown', 'next', 'shown', 'third']) expect(of(name)).toEqual({ name });
  expect(of('shown')).toBe(shown);
  expect(of.knows('next')).toBe(false);
  expect(compute).toHaveBeenCalledTimes(3);
});

test('a result from elsewhere spares the computation, and replaces none that is in use', () => {
  const of = latest((name) => `${name} here`);
  of('old');
  for (const name of ['old', 'new']) of.learn([name], `${name} there`);
  expect([of('old'), of('new')]).toEqual(['old here', 'new there']);
});
