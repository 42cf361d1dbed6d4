import { asFitted, planTest } from '../data/run-test.ts';
import { sizesInSweep } from '../data/sweep.ts';
import { type Test, isSweep, runsOf, stressValues, testReach, withoutRise } from '../data/test.ts';
import { InputError, attempt, within } from '../errors.ts';
import { joined, norm, sum } from '../math/arrays.ts';
import { poissonsRatio } from '../math/moduli.ts';
import { mean } from '../math/statistics.ts';
import { type ResolvedMaterial, baseOf, isCompressible } from '../models/material.ts';
import { MaterialPoint } from '../simulate/material-point.ts';
import { modeLabel } from '../simulate/modes.ts';
import { checkSuits, respondUpToLimit, whyUndefined } from '../simulate/simulate.ts';
import { formatNumber } from '../text.ts';
import { type EnergyFall, describeFall, findEnergyFalls, mapReach, nearestFall } from './energy-map.ts';
import { type Misfit, misfit } from './misfit.ts';
import {
  type OrderFault,
  checkedPart,
  describeOrderFault,
  findOrderFault,
  findRunaway,
} from './model-order.ts';
import {
  type Instability,
  describeInstabilities,
  instabilitiesOf,
  rangeOfReach,
  stretchAtReach,
} from './stability.ts';

export interface TestResult extends Misfit {
  test: Test;
  /** The model's counterpart of `stressValues(test)`. */
  modelled: number[];
  /** The rise of temperature, K, if the test measured one and the material heats itself. */
  heating?: { measured: readonly number[]; modelled: number[]; rmse: number };
}

/** How well a material matches the tests, and how far it can be trusted. */
export interface Assessment {
  /** The tests that the material can be run through. */
  results: TestResult[];
  /** Why it cannot be run through the others. */
  failures: string[];
  /** Over all rows; its two relative errors are the RMS and the mean of the tests' own. Absent unless every test has a result. */
  overall?: Misfit;
  /** The I1 - 3 up to which stability was checked. */
  reach: number;
  instabilities: Instability[];
  energyFalls: EnergyFall[];
  orderFault?: OrderFault;
  runaway: ReturnType<typeof findRunaway>;
  material: ResolvedMaterial;
}

/** Without tests, a material is examined up to a uniaxial stretch of 3. */
const DEFAULT_REACH = 20 / 3;

/** Sweeps alone reach next to nothing, so they count as no tests. */
export function reachOfTests(tests: readonly Test[]): number {
  return Math.max(tests.every(isSweep) ? DEFAULT_REACH : 0, ...tests.map(testReach)) || DEFAULT_REACH;
}

/** Runs a material through a test. Throws the InputError that says why, if it cannot be done. */
function runTest(material: ResolvedMaterial, test: Test): TestResult {
  checkSuits(material.models, test);
  const fitted = asFitted(test, material.models);
  const plan = planTest(fitted, material.models);
  const out = new Float64Array(plan.size).fill(NaN);
  if (!plan.run(new MaterialPoint(material), out)) throw whyUndefined(material, test, out, runsOf(test));

  const { temperatureRise } = fitted;
  const modelled = Array.from(out);
  const rise = temperatureRise && modelled.splice(-temperatureRise.length);
  const measured = stressValues(withoutRise(test));
  const errors = misfit(measured, modelled, isSweep(test) ? sizesInSweep(test) : undefined);
  if (!Number.isFinite(errors.sumSquares)) throw new InputError("the model's stress overflows.");
  return {
    test,
    modelled,
    ...errors,
    ...(rise && {
      heating: { measured: temperatureRise, modelled: rise, rmse: misfit(temperatureRise, rise).rmse },
    }),
  };
}

export function runTests(
  material: ResolvedMaterial,
  tests: readonly Test[],
): Pick<Assessment, 'results' | 'failures'> {
  const outcomes = tests.map((test) => attempt(() => within(test.name, () => runTest(material, test))));
  return {
    results: outcomes.filter((outcome): outcome is TestResult => !(outcome instanceof InputError)),
    failures: outcomes.flatMap((outcome) => (outcome instanceof InputError ? [outcome.message] : [])),
  };
}

export function assess(material: ResolvedMaterial, tests: readonly Test[]): Assessment {
  const { results, failures } = runTests(material, tests);
  return {
    results,
    failures,
    overall: results.length > 0 && results.length === tests.length ? overallMisfit(results) : undefined,
    ...judge(material, reachOfTests(tests)),
  };
}

/** What needs no run through the tests. */
export type Judgement = Omit<Assessment, 'results' | 'failures' | 'overall'>;

export function judge(material: ResolvedMaterial, reach: number): Judgement {
  const base = baseOf(material);
  return {
    reach,
    instabilities: instabilitiesOf(material, rangeOfReach(reach)),
    energyFalls: findEnergyFalls(base, mapReach(reach)),
    material,
    runaway: findRunaway(base, reach),
    orderFault: findOrderFault(base, stretchAtReach('equibiaxial', reach)),
  };
}

/** Moduli are no stresses, so sweeps enter the plain sums only if there is nothing else. */
export function overallMisfit(results: readonly TestResult[]): Misfit {
  const curves = results.filter(({ test }) => !isSweep(test));
  const summed = curves.length > 0 ? curves : results;
  return {
    ...misfit(
      joined(summed.map(({ test, modelled }) => stressValues(test).slice(0, modelled.length))),
      joined(summed.map(({ modelled }) => modelled)),
    ),
    rows: sum(results.map(({ rows }) => rows)),
    percentError: mean(results.map((result) => result.percentError)),
    relativeError: norm(results.map((result) => result.relativeError)) / Math.sqrt(results.length),
  };
}

function poissonsRatioOf(material: ResolvedMaterial): number {
  if (!isCompressible(material.models)) return 0.5;
  const [shear] = respondUpToLimit(material, { mode: 'simple-shear', shear: [1e-4] });
  const [bulk] = respondUpToLimit(material, { mode: 'volumetric', volumeRatio: [1 - 1e-4] });
  return poissonsRatio(shear, bulk);
}

/** What is wrong with the material itself. */
export function materialWarnings(assessment: Assessment): string[] {
  const { material, failures, instabilities, energyFalls, orderFault, runaway } = assessment;
  const poisson = poissonsRatioOf(material);
  const fall = nearestFall(energyFalls);
  return [
    ...failures,
    ...(instabilities.length > 0 ? [describeInstabilities(instabilities)] : []),
    ...(fall ? [describeFall(fall)] : []),
    ...(orderFault?.gross ? [describeOrderFault(orderFault, checkedPart(material))] : []),
    ...(runaway
      ? [
          `The ${modeLabel(runaway.mode)} stress runs away to ${formatNumber(runaway.stress)} MPa at stretch ${formatNumber(runaway.stretch)}, over 20 times that of another mode at the same I₁. Do not use it there.`,
        ]
      : []),
    ...(poisson < 0.49
      ? [
          `Poisson's ratio is ${formatNumber(poisson)}, low for a rubber. Stability and the order of the modes are checked at constant volume, and may not hold for it.`,
        ]
      : []),
  ];
}
