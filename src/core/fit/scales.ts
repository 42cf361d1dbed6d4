import { reachOfTests } from '../analysis/assess.ts';
import { typicalRate } from '../analysis/curves.ts';
import { work } from '../analysis/loops.ts';
import { temperatureRange } from '../analysis/temperatures.ts';
import { type TensionCurve, modesCovered, tensionCurves } from '../analysis/tension.ts';
import { findCycles } from '../data/cycles.ts';
import {
  type Test,
  isSweep,
  measuredRise,
  runsOf,
  stressValues,
  testReach,
  withoutRise,
} from '../data/test.ts';
import { clamp, extent, largestMagnitude, linspace, median } from '../math/arrays.ts';
import { principalStretches, tensor } from '../math/tensor.ts';
import type { DataScales } from '../models/types.ts';
import { shearModulusFrom } from '../simulate/closed-form.ts';
import { preconditioningOf, timeAtRate } from '../simulate/conditions.ts';
import { type History, controlValues, deformationAt } from '../simulate/history.ts';
import { deformation, isStandard, reachOf } from '../simulate/modes.ts';
import { ROOM_TEMPERATURE } from '../models/thermal/temperatures.ts';

/** Without tests, the scales are those of an ordinary rubber. */
export function dataScales(allTests: readonly Test[]): DataScales {
  const sheared = allTests.filter((test) => test.mode !== 'volumetric');
  const tests = sheared.filter((test) => !isSweep(test)).map(withoutRise);
  const sweeps = sheared.filter(isSweep);
  // What a specimen went through before its record counts among the strains and peaks, though it has no stresses.
  const earlier = sheared.flatMap((test) => preconditioningOf(test) ?? []);
  const reach = Math.max(reachOfTests(sheared), ...earlier.map(testReach));
  const peakStress = largestMagnitude(tests.map((test) => largestMagnitude(stressValues(test))));
  const modulus =
    median(tests.flatMap(secantModuli)) ||
    peakStress / Math.sqrt(reach) ||
    median(sweeps.flatMap(shearModuli)) ||
    1;
  const temperatures = temperatureRange(sheared) ?? [ROOM_TEMPERATURE, ROOM_TEMPERATURE];
  const times = tests.flatMap(clocksOf);
  const periods = sweeps.flatMap((sweep) => extent(reducedPeriods(sweep, temperatures)));
  const longestTime = Math.max(0, ...periods, ...times.map((time) => time[time.length - 1] - time[0])) || 100;
  const rates = [...tests.flatMap((test) => typicalRate([test]) ?? []), ...sweeps.flatMap(peakRates)];
  const rise = largestMagnitude(tests.map((test) => largestMagnitude(measuredRise(test) ?? [])));
  return {
    modulus,
    bulkModulus: median(allTests.flatMap(secantBulkModuli)),
    reach,
    energy: Math.max(0, ...tests.map(largestWork)) || (modulus * reach) / 2,
    shortestTime: Math.min(longestTime / 10, ...periods, ...times.map(finestInterval)),
    longestTime,
    largestStretch: largestOfStretches(tests.length > 0 ? [...sheared, ...earlier] : [], (l) => l) || 3,
    largestStrain: largestOfStretches(sheared, (l) => Math.abs(Math.log(l))) || Math.log(3),
    curves: longestCurves(tests, modulus),
    unloadings: sheared.length > 0 ? countUnloadings([...tests, ...earlier]) : Infinity,
    largestStress: largestMagnitude(tests.map(largestTrueStress)) || 9 * modulus,
    peaks: peakStretches([...tests, ...earlier]),
    rates: rates.length > 0 ? extent(rates) : [2 / longestTime, 2 / longestTime],
    temperatures,
    ...(rise > 0 && { temperatureRise: rise }),
    unloading: furthestUnloading(tests),
  };
}

/** The times of each run of a record. */
export function clocksOf(test: Test): (readonly number[])[] {
  const { time, rate } = test;
  return time ? [time] : rate ? runsOf(test).map((run) => [0, ...timeAtRate(test, rate, run)]) : [];
}

function shearModuli({ mode, storageModulus, dynamicModulus }: Test): number[] {
  return (storageModulus ?? dynamicModulus ?? []).map((modulus) => shearModulusFrom(mode, modulus));
}

function peakRates({ frequency = [], amplitude = [] }: Test): number[] {
  return extent(frequency.map((hertz, row) => 2 * Math.PI * hertz * amplitude[row]));
}

/** Polymers gain about a decade of time in this many kelvin. */
const KELVIN_A_DECADE = 8;

/** The time 1/ω that each row probes, roughly as it would be at the reference temperature of a shift. */
function reducedPeriods(
  { frequency = [], temperature }: Test,
  [low, high]: readonly [number, number],
): number[] {
  const reference = clamp(ROOM_TEMPERATURE, low, high);
  return frequency.map((hertz, row) => {
    const decades = ((temperature?.[row] ?? reference) - reference) / KELVIN_A_DECADE;
    return 10 ** clamp(decades, -15, 15) / (2 * Math.PI * hertz);
  });
}

function largestOfStretches(tests: readonly History[], measure: (stretch: number) => number): number {
  const [f, stretches] = [tensor(), tensor()];
  let largest = 0;
  for (const test of tests) {
    for (const row of controlValues(test).keys()) {
      principalStretches(deformationAt(test, row, f), stretches);
      largest = Math.max(largest, measure(stretches[0]), measure(stretches[1]), measure(stretches[2]));
    }
  }
  return largest;
}

/** With no curve to go by, a neo-Hooke one stands in. */
function longestCurves(tests: readonly Test[], modulus: number): DataScales['curves'] {
  const reaches = ({ stretch }: TensionCurve): number => stretch[stretch.length - 1];
  const covered = modesCovered(tests);
  const curves = tests
    .flatMap(tensionCurves)
    .filter(({ mode }) => covered.has(mode))
    .sort((a, b) => reaches(a) - reaches(b));
  if (curves.length > 0) return Object.fromEntries(curves.map((curve) => [curve.mode, curve]));
  const stretch = linspace(1, 3, 41);
  return { uniaxial: { stretch, nominalStress: stretch.map((l) => modulus * (l - l ** -2)) } };
}

/** The neo-Hooke modulus through each of the points at moderate strain. */
function secantModuli(test: Test): number[] {
  return tensionCurves(test).flatMap(({ mode, stretch, nominalStress }) =>
    stretch.flatMap((l, i) => {
      const f = deformation(mode, l);
      return i > 0 && (i < 3 || reachOf(f) <= 1) ? [Math.abs(nominalStress[i]) / (l - f[2] ** 2 / l)] : [];
    }),
  );
}

function secantBulkModuli({ volumeRatio = [], pressure = [] }: Test): number[] {
  return volumeRatio
    .map((ratio, row) => Math.abs(pressure[row] / (1 - ratio)))
    .filter((k) => k > 0 && k < Infinity);
}

function largestWork(test: Test): number {
  const stress = stressValues(test);
  let largest = 0;
  for (const run of runsOf(test)) {
    for (let i = 1, done = 0; i < run.length; i++) {
      done += work(test, stress, run[i - 1], run[i]);
      largest = Math.max(largest, done);
    }
  }
  return largest;
}

/** The interval that a twentieth of the samples fall below, so that one odd time stamp does not set it. */
function finestInterval(time: readonly number[]): number {
  const intervals = Float64Array.from(time, (t, i) => t - time[i - 1]).filter((interval) => interval > 0);
  return intervals.sort()[Math.floor(intervals.length / 20)] ?? Infinity;
}

function countUnloadings(tests: readonly History[]): number {
  const peaks = tests.flatMap((test) =>
    findCycles(test).map(({ peak }) => reachOf(deformationAt(test, peak))),
  );
  return peaks.sort((a, b) => a - b).filter((peak, i) => i === 0 || peak > 1.1 * peaks[i - 1]).length;
}

function largestTrueStress(test: Test): number {
  return largestMagnitude(stressValues(test).map((stress, row) => stress * (test.stretch?.[row] ?? 1)));
}

/** Peaks within 3 % of each other count as one, the highest of them. */
function peakStretches(tests: readonly History[]): number[] {
  const stretches = tensor();
  const peaks = tests.flatMap((test) =>
    findCycles(test).map(({ peak }) => {
      principalStretches(deformationAt(test, peak), stretches);
      return Math.max(stretches[0], stretches[1], stretches[2]);
    }),
  );
  return peaks.sort((a, b) => a - b).filter((peak, i) => !(peaks[i + 1] < 1.03 * peak));
}

function furthestUnloading(tests: readonly Test[]): DataScales['unloading'] {
  let [furthest, found]: [number, DataScales['unloading']] = [0, undefined];
  for (const test of tests) {
    const { mode, stretch = [], nominalStress = [] } = test;
    if (!isStandard(mode)) continue;
    for (const { peak, end } of findCycles(test)) {
      const reach = reachOf(deformationAt(test, peak));
      if (stretch[peak] < stretch[end] || reach < furthest) continue;
      const rising = (values: readonly number[]): number[] => values.slice(peak, end + 1).reverse();
      [furthest, found] = [reach, { mode, stretch: rising(stretch), nominalStress: rising(nominalStress) }];
    }
  }
  return found;
}
