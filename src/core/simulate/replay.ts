import { listOf } from '../math/arrays.ts';
import { vector } from '../math/scratch.ts';
import { States } from '../math/formula/states.ts';
import { type Gradient, fromPrincipal, principalStretches, tensor } from '../math/tensor.ts';
import { type Composition, isCompressible } from '../models/material.ts';
import type { Elasticity, Part, Step } from '../models/types.ts';
import { AT, type Path, STEP_SIZE } from './path.ts';
import { emptyResponse } from './response.ts';

/** The numbers of a step in a table: the stresses 11, 22 and 33, the energy, and the stress 12. */
const ENTRY = 5;

/** A path, and where its stresses begin in the output. */
export interface Leg {
  path: Path;
  offset: number;
}

/** Whether the deformation and the answer of the base are known before the parts have run. */
export function canReplay(models: Composition): boolean {
  return !isCompressible(models) && models.every(({ kind }) => kind !== 'thermal');
}

/**
 * What `drive` gives, for a fit that runs the same paths thousands of times. The base is tabulated along them, and
 * the parts are run over the table, so neither is worked out again when only the other has changed.
 */
export class Replay {
  /** An extrapolated path is two passes, with the weights -1 and 2. */
  private readonly passes: (Leg & { weight: number })[];
  private readonly states: States;
  /** The steps with shear, by their place in a table, each with the angle of its first principal stretch. */
  private readonly sheared: { at: number; gradient: Gradient; angle: number }[] = [];
  private readonly principal = tensor();
  private readonly response = emptyResponse();
  private readonly step: Step = {
    previous: tensor(),
    gradient: tensor(),
    volumeRatio: 1,
    duration: 0,
    temperature: 0,
    stiffening: 1,
    stiffeningSlope: 0,
    wantsHeat: false,
  };

  /** Without `parts` to read it, the energy is only checked. */
  constructor(legs: readonly Leg[], parts: boolean) {
    this.passes = legs.flatMap(({ path, offset }) =>
      path.coarse
        ? [
            { path: path.coarse, offset, weight: -1 },
            { path, offset, weight: 2 },
          ]
        : [{ path, offset, weight: 1 }],
    );
    const count = this.passes.reduce((total, { path }) => total + path.steps.length / STEP_SIZE, 0);
    const stretches = vector(3 * count);
    const [f, principal] = [tensor(), tensor()];
    let state = 0;
    for (const { steps } of this.passes.map(({ path }) => path)) {
      for (let at = 0; at < steps.length; at += STEP_SIZE, state++) {
        for (let k = 0; k < 4; k++) f[k] = steps[at + k];
        principalStretches(f, principal);
        for (let k = 0; k < 3; k++) stretches[3 * state + k] = principal[k];
        if (f[3] !== 0) this.sheared.push({ at: ENTRY * state, gradient: f.slice(), angle: principal[3] });
      }
    }
    this.states = new States(stretches, parts);
  }

  /** The table of a base that carries nothing. Tables add up as their energies do. */
  emptyTable(): Float64Array {
    return vector(ENTRY * this.states.count);
  }

  tabulate(base: Elasticity, table = this.emptyTable()): Float64Array {
    const { response } = this;
    const { stress } = response;
    this.states.evaluate(base, 'stress', 4, table, ENTRY);
    for (const { at, gradient, angle } of this.sheared) {
      for (let k = 0; k < 3; k++) this.principal[k] = table[at + k];
      response.energy = table[at + 3];
      if (base.inShear) base.inShear(gradient, response);
      else fromPrincipal(this.principal, angle, stress);
      for (let k = 0; k < 3; k++) table[at + k] = stress[k];
      table[at + 3] = response.energy;
      table[at + 4] = stress[3];
    }
    return table;
  }

  /** Adds the stresses to `out`. Returns false as soon as the material locks or its stress overflows. */
  run(parts: readonly Part[], table: Float64Array, out: Float64Array): boolean {
    const factorAt = parts.length === 1 ? parts[0].factorByEnergy : undefined;
    if (parts.length === 0 || factorAt) return this.read(table, out, factorAt);
    const { response, step } = this;
    const { stress } = response;
    const { previous, gradient } = step;
    let before = listOf(parts, ({ initialState }) => vector(initialState.length));
    let after = listOf(parts, ({ initialState }) => vector(initialState.length));
    let from = 0;
    for (const { path, offset, weight } of this.passes) {
      const { steps, rows, mode } = path;
      const [sheared, biaxial] = [mode === 'simple-shear', mode === 'biaxial'];
      let at = 0;
      for (const end of path.runEnds) {
        for (let i = 0; i < parts.length; i++) before[i].set(parts[i].initialState);
        gradient[0] = gradient[1] = gradient[2] = 1;
        gradient[3] = 0;
        for (; at < end; at += STEP_SIZE, from += ENTRY) {
          stress[0] = table[from];
          stress[1] = table[from + 1];
          stress[2] = table[from + 2];
          stress[3] = table[from + 4];
          response.energy = table[from + 3];
          response.meanStress = 0;
          for (let k = 0; k < 4; k++) {
            previous[k] = gradient[k];
            gradient[k] = steps[at + k];
          }
          step.duration = steps[at + AT.duration];
          step.temperature = steps[at + AT.temperature];
          for (let i = 0; i < parts.length; i++) parts[i].update(step, before[i], after[i], response);
          const committed = after;
          after = before;
          before = committed;

          const load = sheared ? stress[3] : stress[0] - stress[2];
          if (!Number.isFinite(response.energy + load + (stress[1] - stress[2]))) return false;
          const row = steps[at + AT.row] | 0;
          if (row < 0) continue;
          out[offset + row] += (weight * load) / steps[at];
          if (biaxial) out[offset + rows + row] += (weight * (stress[1] - stress[2])) / steps[at + 1];
        }
      }
    }
    return true;
  }

  /** The same where there are no parts, or just a factor. */
  private read(table: Float64Array, out: Float64Array, factorAt: Part['factorByEnergy']): boolean {
    let from = 0;
    let check = 0;
    for (const { path, offset, weight } of this.passes) {
      const { steps, rows, mode } = path;
      const [sheared, biaxial] = [mode === 'simple-shear', mode === 'biaxial'];
      let at = 0;
      for (const end of path.runEnds) {
        for (let peak = 0; at < end; at += STEP_SIZE, from += ENTRY) {
          const energy = table[from + 3];
          if (energy > peak) peak = energy;
          const share = factorAt ? weight * factorAt(energy, peak) : weight;
          const load = share * (sheared ? table[from + 4] : table[from] - table[from + 2]);
          const second = share * (table[from + 1] - table[from + 2]);
          check += energy + load + second;
          const row = steps[at + AT.row] | 0;
          if (row < 0) continue;
          out[offset + row] += load / steps[at];
          if (biaxial) out[offset + rows + row] += second / steps[at + 1];
        }
      }
    }
    return Number.isFinite(check);
  }
}
