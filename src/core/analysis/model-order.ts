import { linspace } from '../math/arrays.ts';
import { type ResolvedMaterial, isCompressible } from '../models/material.ts';
import type { Elasticity } from '../models/types.ts';
import { STANDARD_MODES, type StandardMode, deformation, modeLabel } from '../simulate/modes.ts';
import { nominalStresses } from './base-at-states.ts';
import { compareModes, isGross, reversedRanges } from './ordering.ts';
import { stretchAtReach } from './stability.ts';

/** Where a material's own curves break equibiaxial > pure shear > uniaxial. */
export interface OrderFault {
  softer: StandardMode;
  stiffer: StandardMode;
  stretch: number;
  /** By more than the scatter of a test. */
  gross: boolean;
}

function stressesIn(base: Elasticity, mode: StandardMode, stretches: readonly number[]): number[] {
  return nominalStresses(
    base,
    stretches.map((l) => deformation(mode, l)),
  );
}

export function findOrderFault(base: Elasticity, upTo: number): OrderFault | undefined {
  const curves = STANDARD_MODES.map((mode) => {
    const grid = linspace(1, upTo, 120);
    const nominalStress = stressesIn(base, mode, grid).filter(Number.isFinite);
    return { test: mode, mode, stretch: grid.slice(0, nominalStress.length), nominalStress };
  });
  const comparisons = compareModes(curves.filter(({ stretch }) => stretch.length > 1));
  const faults = comparisons.flatMap((comparison) =>
    reversedRanges(comparison).map(([stretch]) => ({
      softer: comparison.softer.mode,
      stiffer: comparison.stiffer.mode,
      stretch,
    })),
  );
  const first = faults.sort((a, b) => a.stretch - b.stretch).at(0);
  return first && { ...first, gross: comparisons.some(isGross) };
}

export function describeOrderFault({ softer, stiffer, stretch, gross }: OrderFault, owner: string): string {
  const size = gross
    ? 'Measured rubber does not do that, so distrust those modes there.'
    : 'The gap is under 2 %.';
  return `From stretch ${stretch.toFixed(2)} the ${modeLabel(softer)} curve of ${owner} lies above its ${modeLabel(stiffer)} curve. ${size}`;
}

/** Whose curves the checks of order and stability look at. */
export function checkedPart({ models }: ResolvedMaterial): string {
  return models.length === 1 && !isCompressible(models)
    ? 'the model'
    : 'the hyperelastic base alone, at constant volume,';
}

/** At equal I1 rubber has stresses of one size in all modes. This finds a mode that is over 20 times another. */
export function findRunaway(
  base: Elasticity,
  reach: number,
): { mode: StandardMode; stretch: number; stress: number } | undefined {
  const ends = STANDARD_MODES.map((mode) => {
    const stretch = stretchAtReach(mode, reach);
    return { mode, stretch, stress: stressesIn(base, mode, [stretch])[0] };
  })
    .filter(({ stress }) => stress > 0)
    .sort((a, b) => b.stress - a.stress);
  return ends.length > 1 && ends[0].stress > 20 * ends[ends.length - 1].stress ? ends[0] : undefined;
}
