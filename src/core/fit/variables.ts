import { clamp, indices, listOf } from '../math/arrays.ts';
import { copyOf } from '../math/scratch.ts';
import type { Box } from './step.ts';
import type { Slot } from './slots.ts';

/** Maps some of the parameters to variables of order one that need nothing but a box to stay valid. */
export interface Variables extends Box {
  encode(values: Float64Array): Float64Array;
  /** Writes the parameters into `values`, whose other entries must be set. */
  decode(x: Float64Array, values: Float64Array): void;
}

interface Warp {
  to(value: number): number;
  from(x: number): number;
}

const WARPS: Partial<Record<string, Warp>> = {
  log: { to: Math.log, from: Math.exp },
  wide: { to: (value) => Math.asinh(value / 1e-3), from: (x) => 1e-3 * Math.sinh(x) },
};

/** The scale on which a parameter that spans decades is even. */
export function warpOf({ scale }: Slot): Warp | undefined {
  return scale && WARPS[scale];
}

/** The largest ratio of a share to what all shares leave over. */
const LARGEST_SHARE_RATIO = 1e4;

/**
 * A parameter that spans decades is warped, and any other is divided by its usual range. Shares become their
 * ratios to what is left over, so that their sum stays below 1; one with the user's own bounds is left plain.
 */
export function createVariables(slots: readonly Slot[], chosen: readonly number[]): Variables {
  const isRatio = (i: number): boolean =>
    slots[i].scale === 'share' && !slots[i].constrained && chosen.includes(i);
  const sharesBeside = (i: number): number[] =>
    indices(slots.length).filter((k) => slots[k].part === slots[i].part && slots[k].scale === 'share');
  const width = (i: number): number => slots[i].usual[1] - slots[i].usual[0] || 1;
  const forward = (i: number, value: number): number => warpOf(slots[i])?.to(value) ?? value / width(i);
  const groups = listOf(chosen, (i) => (isRatio(i) ? sharesBeside(i) : []));
  const ratios = listOf(groups, (group) => listOf(group.filter(isRatio), (k) => chosen.indexOf(k)));
  const plain = listOf(groups, (group) => group.filter((k) => !isRatio(k)));

  const lower = copyOf(chosen.map((i) => (isRatio(i) ? 0 : forward(i, slots[i].lower))));
  const upper = copyOf(chosen.map((i) => (isRatio(i) ? LARGEST_SHARE_RATIO : forward(i, slots[i].upper))));
  return {
    lower,
    upper,
    encode: (values) =>
      copyOf(
        chosen.map((i, j) => {
          const leftOver = Math.max(1 - sumAt(values, groups[j]), 1e-9);
          return clamp(isRatio(i) ? values[i] / leftOver : forward(i, values[i]), lower[j], upper[j]);
        }),
      ),
    decode(x, values) {
      for (let j = 0; j < chosen.length; j++) {
        const i = chosen[j];
        const slot = slots[i];
        const value = warpOf(slot)?.from(x[j]) ?? x[j] * width(i);
        values[i] =
          x[j] === lower[j]
            ? slot.lower
            : clamp(x[j] === upper[j] ? slot.upper : value, slot.lower, slot.upper);
      }
      for (let j = 0; j < chosen.length; j++) {
        if (ratios[j].length === 0) continue;
        const available = 1 - sumAt(values, plain[j]);
        values[chosen[j]] = (available * x[j]) / (1 + sumAt(x, ratios[j]));
      }
    },
  };
}

function sumAt(values: Float64Array, places: readonly number[]): number {
  let total = 0;
  for (const place of places) total += values[place];
  return total;
}
