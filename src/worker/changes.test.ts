import { expect, test } from 'vitest';
import { changesFrom } from './changes.ts';

test('a field is left out only if it is the very same', () => {
  const tests = [{ name: 'a' }];
  const changes = changesFrom(
    { tests, models: ['yeoh'], seed: 1, bound: 0 },
    { tests, models: ['yeoh'], seed: 1, bound: -0 },
  );
  expect(changes).toStrictEqual({ models: ['yeoh'], bound: -0 });
});

test('a field that has gone does not stay behind, and a new one comes', () => {
  const before = { from: 'leader', seed: 1 };
  expect({ ...before, ...changesFrom(before, { seed: 1, solver: 'abaqus' }) }).toEqual({
    seed: 1,
    solver: 'abaqus',
  });
});
