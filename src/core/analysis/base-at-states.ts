import { vector, withScratch } from '../math/scratch.ts';
import { States } from '../math/formula/states.ts';
import type { Elasticity } from '../models/types.ts';

/** The principal stretches of each item. `stretchesOf` may fill the same array each time. */
export function statesOf<Item>(items: readonly Item[], stretchesOf: (item: Item) => Float64Array): States {
  const all = vector(3 * items.length);
  items.forEach((item, i) => {
    const stretches = stretchesOf(item);
    for (let axis = 0; axis < 3; axis++) all[3 * i + axis] = stretches[axis];
  });
  return new States(all, false);
}

/** The true stress t1 - t3 + `slope` (t2 - t3) of a base at the stretches of each item, or NaN past a locking limit. */
export function trueStresses<Item>(
  base: Elasticity,
  items: readonly Item[],
  stretchesOf: (item: Item) => Float64Array,
  slope = 0,
): number[] {
  return withScratch(() => {
    const all = vector(4 * items.length);
    statesOf(items, stretchesOf).evaluate(base, 'stress', 4, all);
    return items.map((_, i) => {
      const stress = all[4 * i] - all[4 * i + 2] + slope * (all[4 * i + 1] - all[4 * i + 2]);
      return Number.isFinite(all[4 * i + 3]) ? stress : NaN;
    });
  });
}

/** The nominal stress of a base along axis 1 at each of these principal stretches, or NaN past a locking limit. */
export function nominalStresses(base: Elasticity, stretches: readonly Float64Array[]): number[] {
  return trueStresses(base, stretches, (own) => own).map((stress, i) => stress / stretches[i][0]);
}
