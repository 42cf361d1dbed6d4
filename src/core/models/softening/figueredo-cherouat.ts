import { indices } from '../../math/arrays.ts';
import { copyOf } from '../../math/scratch.ts';
import {
  fromPrincipal,
  makeDeviatoric,
  pullBack,
  pushForward,
  tensor,
  toPrincipal,
} from '../../math/tensor.ts';
import type { Elasticity, InelasticModel, Part, Step } from '../types.ts';
import { DAMAGE } from './factor.ts';
import { energyScale } from './ranges.ts';
import { DAMAGE_EXPONENT, damageWork, firstDamage, nearRupture, solveDamage } from './threshold-damage.ts';

/** The state: three elastic stretches and the angle of the first, their stresses, the damage, its threshold, the set. */
const [ANGLE, STRESS, D, THRESHOLD, AXIAL_SET] = [3, 4, 7, 8, 9];

const SHARED = {
  kind: 'softening',
  citation: 'Figueredo and Cherouat',
  equation: {
    text: 'sigma = (1 - D)*T - p*I, W <= Q*(D + D0)^(1/n), permanent strain rate = R*T*dD/dt',
    latex: ['σ = (1 - D)\\,T - p\\,I', 'W \\le Q\\,(D + D_0)^{1/n}', '\\dot ε_\\mathrm{p} = R\\,T\\,\\dot D'],
  },
  dissipative: true,
  ownHeat: true,
  strainStep: 0.02,
  observed: { ...DAMAGE, permanentStretch: { label: 'Permanent stretch of axis 1', unit: '' } },
  parameters: [
    energyScale('Q', 'energy at rupture', 2, 1.3, 6),
    DAMAGE_EXPONENT,
    firstDamage(1e-6),
    {
      name: 'R',
      unit: '1/MPa',
      meaning: 'permanent strain by stress and damage',
      atLeast: 0,
      search: ({ largestStress: top }) => ({
        lower: 0,
        upper: 200 / top,
        start: 0.2 / top,
        usual: [0, 0.8 / top],
      }),
    },
  ],
  warnings: ([Q], base, data) => nearRupture('Q', Q, base, data),
} satisfies Partial<InelasticModel>;

const CONVENTION =
  'W and T are the energy and the stress of the base at the elastic stretches. The first loading is softened too, and D = 1 is rupture.';

export const figueredoCherouat: InelasticModel = {
  ...SHARED,
  id: 'figueredo-cherouat',
  family: 'figueredo-cherouat',
  name: 'Figueredo-Cherouat',
  summary: 'Damage with permanent set, up to rupture, on an Ogden base. The flow rule as it was published.',
  convention: `${CONVENTION} T keeps its mean, so the flow changes the elastic volume.`,
  departure:
    'The printed rupture strains come out in tension and pure shear, but in equibiaxial tension it is 183 % for the printed 190 %.',
  refuses: ([base]) =>
    base.family === 'ogden'
      ? undefined
      : `figueredo-cherouat needs an ogden-N base, not ${base.id}. figueredo-cherouat-isochoric takes any base.`,
  create: (values, base) => create(values, base, false),
};

export const figueredoCherouatIsochoric: InelasticModel = {
  ...SHARED,
  id: 'figueredo-cherouat-isochoric',
  family: 'figueredo-cherouat-isochoric',
  name: 'Figueredo-Cherouat, isochoric',
  summary: 'Damage with permanent set, up to rupture, on any base. The better of the two for a new fit.',
  convention: `${CONVENTION} T is deviatoric, so the flow keeps the volume.`,
  departure:
    "The flow keeps the volume, as the paper's text says and its equations do not, so its constants rupture earlier: 383 % for the printed 420 %.",
  create: (values, base) => create(values, base, true),
};

function create([Q, n, D0, R]: Float64Array, base: Elasticity, isochoric: boolean): Part {
  const [trial, elastic, stress, old, flow, scratch, residual] = indices(7).map(tensor);
  /** Of the step in hand: the damage at its start, and the factor of the temperature. */
  const given = Float64Array.of(0, 1);
  const thresholdAt = (damage: number): number => Q * (damage + D0) ** (1 / n);

  /** The principal stresses and the energy at these elastic stretches. */
  function respond(stretches: Float64Array): void {
    base.stress(stretches, stress);
    if (isochoric) makeDeviatoric(stress);
    for (let k = 0; k < 4; k++) stress[k] *= given[1];
  }

  /** The stretches that the step would leave without flow, and the old stresses along their axes. */
  function stretchElastically({ previous, gradient }: Step, before: Float64Array): void {
    for (let a = 0; a < 3; a++) old[a] = before[STRESS + a];
    if (gradient[3] === 0 && previous[3] === 0 && before[ANGLE] === 0) {
      for (let a = 0; a < 3; a++) trial[a] = (before[a] * gradient[a]) / previous[a];
      trial[ANGLE] = 0;
      return;
    }
    for (let a = 0; a < 3; a++) trial[a] = before[a] * before[a];
    fromPrincipal(trial, before[ANGLE], scratch);
    pullBack(previous, scratch);
    pushForward(gradient, scratch);
    toPrincipal(scratch, trial);
    for (let a = 0; a < 3; a++) trial[a] = Math.sqrt(trial[a]);
    fromPrincipal(old, before[ANGLE] - trial[ANGLE], scratch);
    old.set(scratch);
  }

  function flowTo(damage: number): void {
    for (let a = 0; a < 3; a++) elastic[a] = trial[a] * Math.exp(-R * (damage - given[0]) * flow[a]);
    respond(elastic);
    const energy = Math.max(stress[3], 1e-300);
    const due = (energy / Q) ** n;
    residual[0] = due - D0 - damage;
    residual[1] =
      -1 - (n * due * R * (stress[0] * flow[0] + stress[1] * flow[1] + stress[2] * flow[2])) / energy;
  }

  /** The direction of flow is the mean of the old stress and the new one, which a second pass corrects. */
  function grow(): number {
    const most = Math.min(1, Math.max(given[0], (stress[3] / Q) ** n - D0));
    let damage = most;
    for (let pass = 0; pass < 2; pass++) {
      for (let a = 0; a < 3; a++) flow[a] = (old[a] + stress[a]) / 2;
      damage = solveDamage(flowTo, residual, given[0], most, damage);
    }
    return damage;
  }

  respond(Float64Array.of(1, 1, 1));
  return {
    initialState: copyOf([1, 1, 1, 0, stress[0], stress[1], stress[2], 0, thresholdAt(0), 1]),

    update(step, before, after, response) {
      given[0] = before[D];
      given[1] = step.stiffening;
      stretchElastically(step, before);
      if (before[D] < 1) respond(trial);
      else stress.fill(0);
      const grows = stress[3] > before[THRESHOLD] && stress[3] < Infinity;
      const damage = grows ? grow() : before[D];
      for (let a = 0; a < 3; a++) {
        after[a] = grows ? elastic[a] : trial[a];
        after[STRESS + a] = stress[a];
      }
      after[ANGLE] = trial[ANGLE];
      after[D] = damage;
      after[THRESHOLD] = grows ? thresholdAt(damage) : before[THRESHOLD];
      after[AXIAL_SET] = before[AXIAL_SET];
      fromPrincipal(stress, trial[ANGLE], response.stress);
      for (let k = 0; k < 4; k++) response.stress[k] *= 1 - damage;
      response.energy = stress[3];
      if (step.wantsHeat) response.stored = (1 - damage) * stress[3];
      if (!grows) return;

      const strainByStress = R * (damage - before[D]);
      fromPrincipal(flow, trial[ANGLE], scratch);
      makeDeviatoric(scratch);
      after[AXIAL_SET] *= Math.exp(strainByStress * scratch[0]);
      if (!step.wantsHeat) return;
      const square = flow[0] * flow[0] + flow[1] * flow[1] + flow[2] * flow[2];
      response.dissipation +=
        damageWork(Q, n, D0, before[D], damage) + (1 - (damage + before[D]) / 2) * strainByStress * square;
    },

    observe: (state) => ({ damage: state[D], permanentStretch: state[AXIAL_SET] }),
  };
}
