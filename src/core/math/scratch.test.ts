import { expect, test } from 'vitest';
import { copyOf, vector, withScratch } from './scratch.ts';

test('memory that is given out again is zero again, also after an error', () => {
  const first = withScratch(() => vector(5).fill(1).byteOffset);
  expect(() =>
    withScratch(() => {
      vector(9).fill(2);
      throw new Error('stopped');
    }),
  ).toThrow('stopped');
  withScratch(() => {
    const again = vector(9);
    expect(again.byteOffset).toBe(first);
    expect([...again]).toEqual(new Array(9).fill(0));
  });
});

test('an inner run takes back only its own vectors', () => {
  const outside = copyOf(Float64Array.of(1, 2));
  withScratch(() => {
    const outer = copyOf(Float64Array.of(3, 4));
    withScratch(() => vector(100).fill(5));
    const later = vector(2).fill(6);
    withScratch(() => vector(100).fill(7));
    expect([...outer, ...later]).toEqual([3, 4, 6, 6]);
  });
  const after = vector(2).fill(8);
  withScratch(() => vector(100).fill(9));
  expect([...outside, ...after]).toEqual([1, 2, 8, 8]);
});

test('no two vectors overlap when a run needs more than is set aside', () => {
  withScratch(() => {
    const all = [1e6, 1e6, 3, 9e4, 1e6, 7e3, 2e3, 2e3, 2e3, 2e3, 2e3, 1].map((size, k) =>
      vector(size).fill(k),
    );
    expect(all.map((own) => [own[0], own.at(-1)])).toEqual(all.map((_, k) => [k, k]));
  });
});
