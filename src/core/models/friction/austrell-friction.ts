import { indices, sum } from '../../math/arrays.ts';
import { vector } from '../../math/scratch.ts';
import { type Symmetric, contract, tensor } from '../../math/tensor.ts';
import { count } from '../../text.ts';
import type { InelasticModel, Part } from '../types.ts';
import { slide, sliderParameters, strainIncrement, withSlider } from './slider.ts';

export function austrellFriction(terms: number): InelasticModel {
  return {
    id: `austrell-friction-${terms}`,
    family: 'austrell-friction',
    terms,
    kind: 'friction',
    name: `Austrell friction, ${count(terms, 'slider')}`,
    summary: 'Hysteresis at any rate, and a modulus that falls with amplitude (the Payne effect).',
    citation: 'Austrell 1997, chapter 13',
    convention:
      'Ideally plastic von Mises fractions, whose stress is added to that of the base. Y is the yield stress ' +
      'in SHEAR; the uniaxial one is sqrt(3) Y.',
    departure:
      'The yield condition counts the shear stress twice, as the yield values of the thesis require.',
    equation: {
      text: 'sigma = sigma_base + sum q_i, Jaumann rate of q_i = 2*G_i*(D - Dp_i), q_i:q_i/2 <= Y_i^2',
      latex: [
        `σ = σ_\\mathrm{base} + \\sum_{i=1}^{${terms}} q_i`,
        '\\overset{\\circ}{q}_i = 2 G_i (D - D_i^p), \\quad \\tfrac12\\, q_i : q_i \\le Y_i^2',
      ],
    },
    inBase: 'independent',
    dissipative: true,
    ownHeat: true,
    strainStep: 0.05,
    sortTermsBy: 'Y',
    observed: { sliding: { label: 'Sliders at yield', unit: '' } },
    parameters: indices(terms).flatMap((i) => sliderParameters('G', i, terms)),
    create: (values) => frictionPart(values.slice(), terms),
    dynamicModulus: (values, below, _omega, amplitude) =>
      indices(terms).reduce<[number, number]>(
        (total, i) => withSlider(total, values[2 * i], values[2 * i + 1], amplitude),
        [...below],
      ),
  };
}

/** The state is the stress of each slider. In shear it turns with the material, half before it slides and half after. */
function frictionPart(values: Float64Array, terms: number): Part {
  const [strain, q] = [tensor(), tensor()];
  return {
    initialState: vector(4 * terms),

    observe: (state) => ({
      sliding: sum(
        indices(terms).map((i) => {
          const own = state.subarray(4 * i);
          return contract(own, own) > (2 - 1e-6) * values[2 * i + 1] ** 2 ? 1 : 0;
        }),
      ),
    }),

    update({ previous, gradient, wantsHeat }, before, after, response) {
      strainIncrement(previous, gradient, strain);
      const turns = strain[3] !== 0;
      const cosine = turns ? Math.cos(strain[3]) : 1;
      const sine = turns ? Math.sin(strain[3]) : 0;
      for (let i = 0; i < terms; i++) {
        for (let k = 0; k < 4; k++) q[k] = before[4 * i + k];
        if (turns) turn(q, cosine, sine);
        const heat = slide(q, strain, values[2 * i], values[2 * i + 1]);
        if (turns) turn(q, cosine, sine);
        for (let k = 0; k < 4; k++) response.stress[k] += after[4 * i + k] = q[k];
        if (wantsHeat) response.dissipation += heat;
      }
    },
  };
}

function turn(q: Symmetric, cosine: number, sine: number): void {
  const mean = (q[0] + q[1]) / 2;
  const half = (q[0] - q[1]) / 2;
  const turned = half * cosine + q[3] * sine;
  q[3] = q[3] * cosine - half * sine;
  q[0] = mean + turned;
  q[1] = mean - turned;
}
