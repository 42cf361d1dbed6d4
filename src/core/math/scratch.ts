// Memory for the inner loops of a search. A buffer for each array would cost more than the arithmetic on it: a
// browser takes about a millisecond to free a megabyte, and about as long to provide it.

/** In numbers: 16 MB and 64 kB. */
const [ARENA, SLAB] = [1 << 21, 1 << 13];

let arena: ArrayBuffer | undefined;
let [taken, isOpen] = [0, false];
let [slab, used] = [new ArrayBuffer(0), SLAB];

/** Zeros, cut from a shared buffer. They are not for messages to a worker, which would copy all of it. */
export function vector(length: number): Float64Array {
  if (arena && isOpen && taken + length <= ARENA) {
    taken += length;
    return new Float64Array(arena, 8 * (taken - length), length);
  }
  if (length > SLAB / 4) return new Float64Array(length);
  if (used + length >= SLAB) {
    slab = new ArrayBuffer(8 * SLAB);
    used = 0;
  }
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}

/** A `vector` of these values. */
export function copyOf(values: ArrayLike<number>): Float64Array {
  const copy = vector(values.length);
  copy.set(values);
  return copy;
}

/**
 * Runs `work`, and then takes back every `vector` that it made, to give the memory out again. So none may be in its
 * result, or in anything else that is read after it.
 */
export function withScratch<Result>(work: () => Result): Result {
  const [from, wasOpen] = [taken, isOpen];
  arena ??= new ArrayBuffer(8 * ARENA);
  isOpen = true;
  try {
    return work();
  } finally {
    new Float64Array(arena, 8 * from, taken - from).fill(0);
    [taken, isOpen] = [from, wasOpen];
  }
}
