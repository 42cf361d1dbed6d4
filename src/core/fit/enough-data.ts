import { tensionCurves } from '../analysis/tension.ts';
import { type Test, isSweep, loadsOf } from '../data/test.ts';
import { InputError, within } from '../errors.ts';
import { type Composition, inelasticModels } from '../models/material.ts';
import { controlValues, deformationAt } from '../simulate/history.ts';
import { reachOf } from '../simulate/modes.ts';
import { checkSuits } from '../simulate/simulate.ts';
import { count } from '../text.ts';

/** Counts up to 1000. Rows at rest say nothing, and to an elastic material neither does a repeated stretch. */
export function informativePoints(tests: readonly Test[], elastic: boolean): number {
  const points = new Set<string | number>();
  for (const test of tests) {
    for (let row = 0; row < controlValues(test).length && points.size < 1000; row++) {
      const f = deformationAt(test, row);
      const volumeRatio = test.volumeRatio?.[row] ?? 1;
      if (reachOf(f) < 1e-12 && volumeRatio === 1 && !isSweep(test)) continue;
      for (const load of loadsOf(test)) {
        if (!elastic) points.add(points.size);
        else if (load !== 'lossModulus') points.add(`${load},${elasticStateOf(test, row)}`);
      }
    }
  }
  return points.size;
}

/** Equal for rows that are alike to an elastic material. To that, a small vibration shows the initial modulus and nothing else. */
function elasticStateOf(test: Test, row: number): string {
  const f = deformationAt(test, row);
  const small = isSweep(test) && reachOf(f) < 1e-4;
  return [
    ...(small ? [] : [test.volumeRatio?.[row] ?? 1, ...f]),
    Math.round(test.temperature?.[row] ?? 0),
    JSON.stringify(test.fixed),
  ].join();
}

/** Refuses tests from which these models cannot be identified. `points` are their `informativePoints`. */
export function checkEnoughData(
  models: Composition,
  freeParameters: number,
  tests: readonly Test[],
  points: number,
): void {
  const [base] = models;
  if (tests.every(({ mode }) => mode === 'volumetric')) {
    throw new InputError('Volumetric tests say nothing of the shear stiffness. Add a test in another mode.');
  }
  for (const test of tests) within(test.name, () => checkSuits(models, test));
  if (base.builtFrom && tests.flatMap(tensionCurves).length === 0) {
    throw new InputError(
      `${base.id} is built from a uniaxial, pure-shear or equibiaxial curve, and there is none.`,
    );
  }
  if (base.builtFrom && inelasticModels(models).some((model) => model.needsTime)) {
    throw new InputError(
      `${base.id} is built from a measured curve, which is not the instantaneous one that a viscous part needs. Use a fitted base.`,
    );
  }
  if (points >= freeParameters) return;
  throw new InputError(
    `There are fewer points than parameters: ${models.map(({ id }) => id).join('+')} has ` +
      `${count(freeParameters, 'free parameter')}, and the tests have ${count(points, 'point')} away from rest. ` +
      'Choose a simpler model, lock parameters or add data.',
  );
}
