import { InputError } from '../errors.ts';
import { extent, indices, largestMagnitude, mapped } from '../math/arrays.ts';
import { controlValues } from '../simulate/history.ts';
import { controlOf } from '../simulate/modes.ts';
import { count, formatNumber, formatPercent } from '../text.ts';
import { findCycles, firstLoading, turningPoints } from './cycles.ts';
import { findHolds } from './holds.ts';
import { resampled, smoothed } from './resampling.ts';
import { type Test, isSweep, runsOf, selectRows, stressValues } from './test.ts';

/** Steps that change a test after it is read, in this order. Rows and cycles count from 1. */
export interface Preparation {
  rows?: readonly [number, number];
  /** Keep each side up to this share of its largest strain. */
  strainFraction?: number;
  cutRupture?: boolean;
  removeToe?: boolean;
  cycles?: readonly [number, number];
  /** Keep only the first-loading envelope, or the relaxed ends of the holds. */
  keep?: 'envelope' | 'relaxed';
  /** The number of evenly spaced rows, and whether to read them from a polynomial through the curve. */
  resample?: number;
  smooth?: boolean;
}

/** Applies the steps to a copy of the test, and adds a sentence on each to `log`. */
export function prepare(original: Test, preparation: Preparation, log: string[]): Test {
  const { rows, cutRupture, removeToe, cycles, keep, strainFraction, resample, smooth } = preparation;
  let test = original;
  const keepRows = (from: number, to: number): Test => selectRows(test, indices(to + 1).slice(from));

  if (rows) {
    checkRange('row', rows, controlValues(test).length);
    test = keepRows(rows[0] - 1, rows[1] - 1);
    log.push(`Trimmed to rows ${rows[0]} to ${rows[1]} of the data.`);
  }
  if (strainFraction !== undefined && !isSweep(test)) {
    if (!(strainFraction > 0 && strainFraction <= 1))
      throw new InputError('the fraction of the strain must be above 0 and at most 1.');
    test = upToStrainFraction(test, strainFraction);
    log.push(`Cut at ${formatPercent(strainFraction)} of the largest strain.`);
  }
  if (test.mode === 'biaxial' || isSweep(test)) {
    if (!(cutRupture || removeToe || cycles || keep || resample || smooth)) return test;
    throw new InputError(
      `a ${isSweep(test) ? 'sweep' : 'biaxial table'} is not one curve, so it can only be trimmed.`,
    );
  }
  if (cutRupture) {
    log.push(
      `Cut after the largest stress: ${count(controlValues(test).length - 1 - peakRow(test), 'row')} left out.`,
    );
    test = keepRows(0, peakRow(test));
  } else if (cutRupture === undefined && endsInRupture(test)) {
    log.push('The stress collapses at the end, as after a rupture. Those rows are still used: cut them off.');
  }
  if (removeToe) test = withoutToe(test, log);
  if (cycles) {
    const found = findCycles(test);
    checkRange('cycle', cycles, found.length);
    test = keepRows(found[cycles[0] - 1].start, found[cycles[1] - 1].end);
    log.push(
      `Only cycles ${cycles[0]} to ${cycles[1]} of ${found.length} are kept${cycles[0] > 1 ? '; the model does not see the earlier ones' : ''}.`,
    );
  }
  if (keep) test = asCurve(test, keep, log);
  if (smooth) return smoothed(test, resample ?? 28, log);
  if (resample !== undefined) {
    test = resampled(test, resample);
    log.push(`Resampled evenly to ${count(controlValues(test).length, 'row')}.`);
  }
  return test;
}

function checkRange(what: string, [first, last]: readonly [number, number], available: number): void {
  if (Number.isInteger(first) && Number.isInteger(last) && first >= 1 && first <= last && last <= available)
    return;
  throw new InputError(
    `${what}s ${first} to ${last} cannot be kept: the test has ${count(available, what)}.`,
  );
}

function peakRow(test: Test): number {
  const stress = mapped(stressValues(test), Math.abs);
  return stress.lastIndexOf(extent(stress)[1]);
}

/** The stress loses over a third within a few rows of its peak, while the specimen is still pulled further. */
function endsInRupture(test: Test): boolean {
  const [control, stress, peak] = [controlValues(test), stressValues(test), peakRow(test)];
  const soon = Math.min(control.length - 1, peak + Math.max(2, Math.ceil(control.length / 50)));
  const onwards = Math.sign(stress[peak]) * (control[soon] - control[peak]) > 0 && peak > 0;
  return onwards && stress[soon] / stress[peak] < 0.65 && findHolds(test).length === 0;
}

/** Extends the steepest early chord back to zero stress and makes that point the rest state. */
function withoutToe(test: Test, log: string[]): Test {
  const { field, rest } = controlOf(test.mode);
  const [control, stress] = [controlValues(test), stressValues(test)];
  const end = turningPoints(test).at(1) ?? 0;
  const [travel, rise] = [control[end] - control[0], stress[end] - stress[0]];
  let steepest = { slope: 0, row: 0 };
  for (let row = 0, ahead = 0; row < end && (control[row] - control[0]) / travel < 0.3; row++) {
    while (ahead < end && (ahead <= row || (control[ahead] - control[row]) / travel < 0.02)) ahead++;
    const slope = (stress[ahead] - stress[row]) / (control[ahead] - control[row]);
    if ((slope * travel) / rise > (steepest.slope * travel) / rise) steepest = { slope, row };
  }
  const origin = control[steepest.row] - stress[steepest.row] / steepest.slope;
  if (
    !Number.isFinite(origin) ||
    (field !== 'shear' && origin <= 0) ||
    Math.abs(origin - control[0]) > Math.abs(travel) / 2
  ) {
    throw new InputError(
      'no toe was found: the start of the curve has no straight part that leads back to zero stress.',
    );
  }
  log.push(
    `Slack and toe removed: rest is moved to ${formatNumber(origin, 4)}, and ${count(steepest.row, 'row')} before the straight part left out.`,
  );
  const kept = selectRows(test, indices(control.length).slice(steepest.row));
  return {
    ...kept,
    [field]: controlValues(kept).map((value) => (rest === 0 ? value - origin : value / origin)),
  };
}

/** The chosen points are no longer a record, so they lose their time and are sorted. */
function asCurve(test: Test, keep: 'envelope' | 'relaxed', log: string[]): Test {
  const control = controlValues(test);
  const [low, high] = extent(control);
  const { rest } = controlOf(test.mode);
  // A side that is entered only slightly is noise or slack, and no loading.
  const sides = ([1, -1] as const).filter(
    (side) => largestMagnitude([(side > 0 ? high : low) - rest]) > 0.04 * (high - low),
  );
  const rows =
    keep === 'envelope'
      ? sides.flatMap((side) => firstLoading(test, side))
      : findHolds(test).map(({ end }) => end);
  if (rows.length < 2) {
    throw new InputError(
      keep === 'envelope'
        ? 'the first loading has fewer than 2 rows.'
        : `the record has ${count(rows.length, 'hold')}, and a curve needs 2. Holds are found from the time column.`,
    );
  }
  log.push(
    keep === 'envelope'
      ? 'Only the first-loading envelope is kept.'
      : `Only the relaxed ends of ${count(rows.length, 'hold')} are kept.`,
  );
  return selectRows(
    { ...test, time: undefined },
    rows.sort((a, b) => control[a] - control[b]),
  );
}

/** Keeps each run as far as the first row at or past this share of its largest strain. A sweep stays whole. */
export function upToStrainFraction(test: Test, fraction: number): Test {
  if (isSweep(test)) return test;
  const { rest } = controlOf(test.mode);
  const strain = controlValues(test).map((value, row) =>
    Math.max(Math.abs(value - rest), test.mode === 'biaxial' ? Math.abs((test.stretch2?.[row] ?? 1) - 1) : 0),
  );
  const limitOf = (rows: readonly number[]): number =>
    fraction * largestMagnitude(rows.map((row) => strain[row])) - 1e-12;
  const all = indices(strain.length);
  const overall = limitOf(all);
  if (test.mode === 'biaxial' && !test.time)
    return selectRows(
      test,
      all.filter((row) => strain[row] <= overall + 2e-12),
    );
  const kept = runsOf(test).flatMap((run) => {
    const limit = limitOf(run);
    return run.slice(0, run.findIndex((row) => strain[row] >= limit) + 1);
  });
  return selectRows(
    test,
    kept.sort((a, b) => a - b),
  );
}
