import { indices } from './arrays.ts';

/** For x below 1. */
function solve(x: number): number {
  const x2 = x * x;
  if (x < 0.05) return x * (3 + x2 * (9 / 5 + x2 * (297 / 175 + x2 * (1539 / 875 + (x2 * 126117) / 67375))));
  // Jedynak's approximant is within 1.5 %, and each step of Halley's method triples the digits.
  let z = (x * (3 - 2.6 * x + 0.7 * x2)) / ((1 - x) * (1 + 0.1 * x));
  for (let i = 0; i < 2; i++) {
    const excess = 2 / Math.expm1(2 * z);
    const coth = 1 + excess;
    const cosech2 = excess * (2 + excess);
    const miss = coth - 1 / z - x;
    const slope = 1 / (z * z) - cosech2;
    z -= miss / (slope - (miss * (coth * cosech2 - 1 / (z * z * z))) / slope);
  }
  return z;
}

const [PIECES, TERMS] = [128, 8];
/** Chebyshev's points on 0..1. Both ends are among them, so the pieces join. */
const NODES = Float64Array.from(indices(TERMS), (k) => (1 - Math.cos((Math.PI * k) / (TERMS - 1))) / 2);

/** Newton's form of a polynomial for each piece of z (1 - x)/x, which falls smoothly from 3 to 1. */
const TABLE = new Float64Array(PIECES * TERMS);
for (let piece = 0; piece < PIECES; piece++) {
  const terms = NODES.map((node) => {
    const x = (piece + node) / PIECES;
    return x === 0 ? 3 : x === 1 ? 1 : (solve(x) * (1 - x)) / x;
  });
  for (let order = 1; order < TERMS; order++)
    for (let k = TERMS - 1; k >= order; k--)
      terms[k] = (terms[k] - terms[k - 1]) / (NODES[k] - NODES[k - order]);
  TABLE.set(terms, piece * TERMS);
}

/** The inverse of coth z - 1/z from x = 0 on, to about 1e-13. It is NaN from 1 on, where a chain locks. */
export function inverseLangevin(x: number): number {
  if (!(x >= 0 && x < 1)) return NaN;
  const piece = (x * PIECES) | 0;
  const place = x * PIECES - piece;
  let total = 0;
  for (let k = TERMS - 1; k >= 0; k--) total = total * (place - NODES[k]) + TABLE[piece * TERMS + k];
  return (total * x) / (1 - x);
}

/** The energy of a Langevin chain, z x + ln(z / sinh z), at the extension x whose inverse is z. */
export function chainEnergy(x: number, z: number): number {
  return z === 0 ? 0 : z * (x - 1) + Math.log((2 * z) / -Math.expm1(-2 * z));
}
