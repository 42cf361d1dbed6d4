import { gaussLegendre } from '../../math/quadrature.ts';
import { vector } from '../../math/scratch.ts';
import type { ChainLengths } from './chain-lengths.ts';

const RULE = gaussLegendre(16);

/** The chains between filler particles along one direction, at unit modulus. */
export class BridgingChains {
  private readonly distribution: ChainLengths;
  /** The length of a chain that is just taut at rest, and the ratio by which it slides before it comes loose. */
  private readonly taut: number;
  private readonly nu: number;
  /** The segments of the virgin material. Those of a loose chain pass to the others. */
  private readonly segments: number;
  /** A quadrature over the chains that are left after the stretch `peak`. It is kept until the peak changes. */
  private readonly lengths = vector(RULE.length);
  private readonly weights = vector(RULE.length);
  private peak = NaN;
  private counted = NaN;

  constructor(distribution: ChainLengths, taut: number, nu: number) {
    this.distribution = distribution;
    this.taut = taut;
    this.nu = nu;
    this.loosen(1);
    this.segments = this.counted;
  }

  /** The nodes are even in ln(length - taut peak), as the force of the shortest chains is nearly singular. */
  private loosen(peak: number): void {
    if (peak === this.peak) return;
    const { distribution, lengths, weights } = this;
    const pole = this.taut * peak;
    const shortest = Math.max(this.nu * pole, distribution.shortest);
    this.peak = peak;
    if (shortest >= distribution.longest * (1 - 1e-9)) {
      lengths.fill(shortest);
      weights.fill(1);
      this.counted = RULE.length * shortest;
      return;
    }
    const span = Math.log((distribution.longest - pole) / (shortest - pole));
    let counted = 0;
    for (let k = 0; k < RULE.length; k++) {
      const slack = (shortest - pole) * Math.exp(span * RULE[k].node);
      lengths[k] = pole + slack;
      weights[k] = RULE[k].weight * span * slack * distribution.density(lengths[k]);
      counted += weights[k] * lengths[k];
    }
    this.counted = counted;
  }

  force(stretch: number, peak: number): number {
    this.loosen(peak);
    const { lengths, weights } = this;
    const span = this.taut * stretch;
    const square = span * span;
    let total = 0;
    for (let k = 0; k < lengths.length; k++) {
      const own = lengths[k] * lengths[k];
      total += (weights[k] * (3 * own - square)) / (lengths[k] * (own - square));
    }
    return (total * span * this.segments) / this.counted;
  }

  /** The integral of the force from stretch 1. */
  energy(stretch: number, peak: number): number {
    this.loosen(peak);
    const { lengths, weights, taut } = this;
    let total = 0;
    for (let k = 0; k < lengths.length; k++) {
      const atRest = (taut / lengths[k]) ** 2;
      const rise = atRest * (stretch * stretch - 1);
      total += weights[k] * lengths[k] * (rise / 2 - Math.log1p(-rise / (1 - atRest)));
    }
    return (total * this.segments) / (taut * this.counted);
  }

  /** The work of the first loading from one peak to a higher one, less what it stores. */
  dissipation(from: number, to: number): number {
    let work = this.energy(from, from);
    for (const { node, weight } of RULE) {
      const stretch = from + node * (to - from);
      work += weight * (to - from) * this.force(stretch, stretch);
    }
    return Math.max(0, work - this.energy(to, to));
  }
}
