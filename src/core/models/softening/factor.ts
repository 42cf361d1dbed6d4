import { type Gradient, tensor } from '../../math/tensor.ts';
import type { Elasticity, InelasticModel, Part, Response, Step } from '../types.ts';
import { NODES, WayToRest } from './way-to-rest.ts';

/** Every state starts with the factor and the energy of the base. A law's own variables follow from `OWN`. */
export const [FACTOR, ENERGY, OWN] = [0, 1, 2];

/** A softening law that multiplies the whole stress of the base by one number. */
export interface FactorLaw {
  /** Its own variables at rest, and the factor there if that is not 1. */
  atRest: readonly number[];
  slow?: Part['slow'];
  factorByEnergy?: Part['factorByEnergy'];
  firstFactor?: number;
  /** Writes the factor and its own variables to `after`, which already has the energy. */
  advance(step: Step, before: Float64Array, after: Float64Array): void;
  /** Sets the stored energy and adds the heat. Without it, the free energy is the factor times that of the base. */
  account?(step: Step, before: Float64Array, after: Float64Array, response: Response): void;
  observe(state: Float64Array): Record<string, number>;
}

interface Definition extends Omit<InelasticModel, 'kind' | 'family' | 'create' | 'ownHeat'> {
  family?: string;
  law: (values: Float64Array, base: Elasticity) => FactorLaw;
}

export function defineFactor({ law, ...info }: Definition): InelasticModel {
  return {
    family: info.id,
    ...info,
    kind: 'softening',
    ownHeat: true,
    create: (values, base) => partOf(law(values, base)),
  };
}

function partOf(law: FactorLaw): Part {
  return {
    initialState: Float64Array.of(law.firstFactor ?? 1, 0, ...law.atRest),
    slow: law.slow,
    factorByEnergy: law.factorByEnergy,
    update(step, before, after, response) {
      after[ENERGY] = response.energy;
      law.advance(step, before, after);
      const factor = after[FACTOR];
      for (let k = 0; k < 4; k++) response.stress[k] *= factor;
      if (!step.wantsHeat) return;
      if (law.account) return law.account(step, before, after, response);
      response.stored = factor * after[ENERGY];
      response.dissipation += ((before[FACTOR] - factor) * (before[ENERGY] + after[ENERGY])) / 2;
    },
    observe: (state) => law.observe(state),
  };
}

export const ETA = { eta: { label: 'Softening factor η', unit: '' } } as const;
export const DAMAGE = { damage: { label: 'Damage', unit: '' } } as const;

export function observeEta(state: Float64Array): Record<string, number> {
  return { eta: state[FACTOR] };
}

export function observeDamage(state: Float64Array): Record<string, number> {
  return { damage: 1 - state[FACTOR] };
}

/** The factor follows from the energy of the base and its peak, which is the law's own variable. */
export function byPeakEnergy(
  factorByEnergy: (now: number, peak: number) => number,
  { account, observe }: Pick<FactorLaw, 'account' | 'observe'>,
): FactorLaw {
  return {
    atRest: [0],
    firstFactor: factorByEnergy(0, 0),
    factorByEnergy,
    advance(_step, before, after) {
      after[OWN] = Math.max(before[OWN], after[ENERGY]);
      after[FACTOR] = factorByEnergy(after[ENERGY], after[OWN]);
    },
    account,
    observe,
  };
}

/** How far a deformation is from rest. */
type Measure = (f: Gradient) => number;
const REST = tensor().fill(1, 0, 3);

/** Damage: the factor follows the peak of a measure alone, so it lowers the first loading too. */
export function damageByPeak(measure: Measure, factorAt: (peak: number) => number): FactorLaw {
  const rest = measure(REST);
  return {
    atRest: [rest],
    firstFactor: factorAt(rest),
    advance({ gradient }, before, after) {
      after[OWN] = Math.max(before[OWN], measure(gradient));
      after[FACTOR] = after[OWN] === before[OWN] ? before[FACTOR] : factorAt(after[OWN]);
    },
    observe: observeDamage,
  };
}

/**
 * Pseudo-elasticity: the factor is 1 at the peak of a measure, and `below` it less. The stored energy is the work
 * that unloading in the present mode gives back, and the heat is what a new peak takes from that.
 * `within` is the peak inside a step, for a measure that can have one there.
 */
export function softBelowPeak(
  base: Elasticity,
  measure: Measure,
  below: (now: number, peak: number) => number,
  within?: (step: Step) => number,
): FactorLaw {
  const [way, stress] = [new WayToRest(), tensor()];
  const factorAt = (now: number, peak: number): number => (now < peak ? below(now, peak) : 1);
  return {
    atRest: [measure(REST)],
    advance(step, before, after) {
      const now = measure(step.gradient);
      after[OWN] = Math.max(before[OWN], now, within ? within(step) : now);
      after[FACTOR] = factorAt(now, after[OWN]);
    },
    account({ gradient, stiffening }, before, after, response) {
      response.stored = 0;
      for (let node = 0; node < NODES.length; node++) {
        way.moveTo(gradient, node);
        base.stress(way.stretches, stress);
        const work = stiffening * way.work(stress);
        const now = measure(way.gradient);
        const factor = factorAt(now, after[OWN]);
        response.stored += factor * work;
        if (after[OWN] > before[OWN]) response.dissipation += (factorAt(now, before[OWN]) - factor) * work;
      }
    },
    observe: observeEta,
  };
}
