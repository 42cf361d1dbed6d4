import { InputError, within } from '../errors.ts';
import { extent, indices, isList, largestMagnitude } from '../math/arrays.ts';
import { tensor } from '../math/tensor.ts';
import {
  type History,
  type Loose,
  type RowNamer,
  byRowNumber,
  checkHistory,
  checkNumbers,
  completeHistory,
  controlValues,
  deformationAt,
} from '../simulate/history.ts';
import { controlOf, reachOf } from '../simulate/modes.ts';
import { count } from '../text.ts';
import { withTime } from './pace.ts';
import { checkModuli } from './sweep.ts';

/** A history with what was measured along it, in MPa. */
export interface Test extends History {
  name: string;
  nominalStress?: readonly number[];
  /** A biaxial test has both nominal stresses, or else true stress 1 minus true stress 2. */
  nominalStress2?: readonly number[];
  stressDifference?: readonly number[];
  /** In a volumetric test; positive in compression. */
  pressure?: readonly number[];
  /** Where it was measured in a uniaxial test. It is checked, and not fitted. */
  lateralStretch?: readonly number[];
  /** A sweep has the storage modulus, with or without the loss modulus, or else the magnitude of both. They are of its own mode: E in tension, G in simple shear. */
  storageModulus?: readonly number[];
  lossModulus?: readonly number[];
  dynamicModulus?: readonly number[];
  /** K over the first temperature. `asFitted` sets it, which makes it a measured value beside the stresses. */
  temperatureRise?: readonly number[];
  /** The factor on its squared errors in a fit; 1 if absent. */
  weight?: number;
  /** What had to be assumed in reading it. These follow the constants into the export. */
  assumptions?: readonly string[];
}

export type TestInput = Loose<Omit<Test, 'name' | 'temperatureRise'>> & { name?: string };

const LOADS = [
  'nominalStress',
  'nominalStress2',
  'stressDifference',
  'pressure',
  'storageModulus',
  'lossModulus',
  'dynamicModulus',
  'temperatureRise',
] as const;
export type Load = (typeof LOADS)[number];

const COLUMNS = [
  'time',
  'stretch',
  'stretch2',
  'lateralStretch',
  'shear',
  'volumeRatio',
  'temperature',
  'frequency',
  'amplitude',
  ...LOADS,
] as const;

/** Whether a test is a table of dynamic moduli, and not a curve. */
export function isSweep(test: History): boolean {
  return test.frequency !== undefined;
}

/** The measured columns of a test. */
export function loadsOf(test: Test): Load[] {
  return test.temperatureRise ? [...stressesOf(test), 'temperatureRise'] : stressesOf(test);
}

function stressesOf(test: Test): Load[] {
  if (isSweep(test)) {
    if (test.dynamicModulus) return ['dynamicModulus'];
    return test.lossModulus ? ['storageModulus', 'lossModulus'] : ['storageModulus'];
  }
  if (test.mode === 'volumetric') return ['pressure'];
  if (test.mode !== 'biaxial') return ['nominalStress'];
  return test.stressDifference ? ['stressDifference'] : ['nominalStress', 'nominalStress2'];
}

/** The measured values as one list: a value a row, for each of `loadsOf(test)` in turn. */
export function stressValues(test: Test): readonly number[] {
  const [first, ...others] = loadsOf(test).map((load) => test[load] ?? []);
  return others.length > 0 ? first.concat(...others) : first;
}

/** The test with its stresses alone to be fitted. */
export function withoutRise(test: Test): Test {
  return test.temperatureRise ? { ...test, temperatureRise: undefined } : test;
}

/** The change of temperature along a record, K, if there is any. */
export function measuredRise(test: Test): number[] | undefined {
  const { temperature = [] } = test;
  const [low, high] = extent(temperature);
  return high > low && !isSweep(test) ? temperature.map((value) => value - temperature[0]) : undefined;
}

/** Turns the stresses that a plan of the history wrote into the counterpart of the measured ones. */
export function asMeasured(test: Test, stresses: Float64Array): Float64Array {
  const { stretch = [], stretch2 = [] } = test;
  if (isSweep(test) && !test.lossModulus) {
    const storage = stresses.subarray(0, stresses.length / 2);
    if (!test.dynamicModulus) return storage;
    return storage.map(
      (value, row) => (value < 0 ? -1 : 1) * Math.hypot(value, stresses[storage.length + row]),
    );
  }
  if (loadsOf(test)[0] !== 'stressDifference') return stresses;
  return Float64Array.from(
    stretch,
    (l1, row) => l1 * stresses[row] - stretch2[row] * stresses[stretch.length + row],
  );
}

/** Refuses a test that nothing can be learnt from. */
export function checkTest(test: Test, nameRow: RowNamer = byRowNumber): void {
  checkHistory(test, nameRow);
  const control = controlValues(test);
  const { label, rest } = controlOf(test.mode);
  for (const load of loadsOf(test)) checkNumbers(load, test[load] ?? [], control.length, nameRow);
  if (test.lateralStretch) checkNumbers('lateralStretch', test.lateralStretch, control.length, nameRow);
  if (isSweep(test)) checkModuli(test, nameRow);
  else if (control.length < 2) {
    throw new InputError(
      `it has only ${count(control.length, 'row')} of data, and a curve needs at least 2.`,
    );
  }
  const still =
    test.mode === 'volumetric' ? control.every((value) => value === rest) : testReach(test) < 1e-12;
  if (still && !isSweep(test)) {
    throw new InputError(`the specimen is never deformed: every ${label} is ${rest}.`);
  }
  const largest = largestMagnitude(stressValues(test));
  if (largest === 0) throw new InputError('every stress is zero.');
  if (largest > 1e15 || largest < 1e-15 || testReach(test) > 1e12) {
    throw new InputError(
      `its stresses or ${label} values are far outside those of any material. Check the units.`,
    );
  }
  if (test.weight !== undefined && !(test.weight > 0 && test.weight < Infinity)) {
    throw new InputError(`its weight must be a number above zero, not ${test.weight}.`);
  }
}

/** Checks a program's tests, and names those that have no name. */
export function checkedTests(tests: readonly TestInput[]): Test[] {
  if (!isList(tests)) throw new InputError('The tests must be given as a list.');
  return tests.map((input, i) => {
    const test = { ...completeHistory(input), name: input.name ?? `test ${i + 1}` };
    within(test.name, () => checkTest(test));
    return withTime(test);
  });
}

/** The largest I1 - 3 of a history. */
export function testReach(history: History): number {
  const f = tensor();
  return controlValues(history).reduce(
    (reach, _, row) => Math.max(reach, reachOf(deformationAt(history, row, f))),
    0,
  );
}

/**
 * The rows of each specimen, in the order of loading. A record is one run. A sorted table without time is a
 * list of first-loading points instead, read outwards from rest on each side, and in a sweep, or a biaxial table
 * without time, every row stands alone.
 */
export function runsOf(history: History): number[][] {
  const control = controlValues(history);
  const rows = indices(control.length);
  if (history.time) return [rows];
  if (history.mode === 'biaxial' || isSweep(history)) return rows.map((row) => [row]);

  const sortedBy = (sign: number): boolean =>
    rows.every((i) => i === 0 || sign * (control[i] - control[i - 1]) >= 0);
  const rising = sortedBy(1) ? rows : sortedBy(-1) ? rows.toReversed() : undefined;
  if (!rising) return [rows];
  const { rest } = controlOf(history.mode);
  const sides = [rising.filter((i) => control[i] >= rest), rising.filter((i) => control[i] < rest).reverse()];
  return sides.filter((side) => side.length > 0);
}

export function transformColumns(test: Test, transform: (values: readonly number[]) => number[]): Test {
  const changed = { ...test };
  for (const column of COLUMNS) {
    const values = test[column];
    if (values) changed[column] = transform(values);
  }
  return changed;
}

export function selectRows(test: Test, rows: readonly number[]): Test {
  return transformColumns(test, (values) => rows.map((row) => values[row]));
}
