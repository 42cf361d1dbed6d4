import { indices, linspace } from '../../math/arrays.ts';
import { naturalSpline } from '../../math/spline.ts';
import { POSITIVE, held, pure } from '../parameters.ts';
import type { InelasticModel } from '../types.ts';
import { FACTOR, OWN, byPeakEnergy, defineFactor } from './factor.ts';
import { referenceEnergy, stressRatios } from './master-curve.ts';

export function minanoMontans(knots: number): InelasticModel {
  return defineFactor({
    id: `minano-montans-${knots}`,
    family: 'minano-montans',
    terms: knots,
    name: `Miñano-Montáns, ${knots} knots`,
    summary:
      'Damage as a spline, read from the first loading and the furthest unloading, so that both are followed.',
    citation: 'Miñano and Montáns',
    convention:
      'The base is the softest curve, the unloading from the energy Wref, and its stress is multiplied by psi. Wm is the ' +
      'largest energy of the base so far. psi is the natural cubic spline through psik at s = (k - 1)/K and 1 at s = 1.',
    departure:
      'Of the two conflicting rules in the paper, the ratio of stresses is used; the knots and ends of the spline are our choice.',
    equation: {
      text: 'stress = psi(s)*base, s = min(sqrt(Wm/Wref), 1)',
      latex: ['σ = ψ(s)\\,σ_0', 's = \\min\\left(\\sqrt{W_\\mathrm{m}/W_\\mathrm{ref}}, 1\\right)'],
    },
    // It is so only while psi never rises.
    dissipative: false,
    observed: {
      psi: { label: 'Stress over the master curve ψ', unit: '' },
      damage: { label: 'Damage 1 − ψ/ψ₁', unit: '' },
      peakEnergy: { label: 'Peak energy of the master curve', unit: 'MPa' },
    },
    parameters: [
      {
        name: 'Wref',
        unit: 'MPa',
        meaning: 'energy at which damage ends',
        above: 0,
        search: (data) => held(referenceEnergy(data)),
      },
      ...indices(knots).map((k) =>
        pure(
          `psi${k + 1}`,
          'stress ratio at a knot',
          (data) => {
            const start = stressRatios(data, knots)[k];
            return [1, 100 * start, start, 0.8 * start, 1.25 * start];
          },
          POSITIVE,
        ),
      ),
    ],
    warnings(values) {
      const psi = linspace(0, 1, 10 * knots + 1).map(splineOf(values));
      const rises = psi.some((value, i) => value > 1.01 * Math.min(...psi.slice(0, i)));
      return rises
        ? [
            'ψ rises with the peak energy in places, where the material would heal and create energy. Use fewer knots.',
          ]
        : [];
    },
    law(values) {
      const [Wref, virgin] = values;
      const psi = splineOf(values);
      return byPeakEnergy((_now, peak) => psi(Math.min(Math.sqrt(peak / Wref), 1)), {
        observe: (state) => ({
          psi: state[FACTOR],
          damage: 1 - state[FACTOR] / virgin,
          peakEnergy: state[OWN],
        }),
      });
    },
  });
}

function splineOf([, ...ratios]: Float64Array): (s: number) => number {
  const spline = naturalSpline(0, 1 / ratios.length, [...ratios, 1]);
  const point = { value: 0, slope: 0, integral: 0 };
  return (s) => {
    spline(s, point);
    return point.value;
  };
}
