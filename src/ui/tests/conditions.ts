import { describeTemperatures } from '../../core/analysis/temperatures.ts';
import type { Test } from '../../core/data/test.ts';
import { extent } from '../../core/math/arrays.ts';
import { type Preconditioning, loadingRate } from '../../core/simulate/history.ts';
import { type Mode, controlOf, modeLabel } from '../../core/simulate/modes.ts';
import { count, formatNumber } from '../../core/text.ts';
import { deriveAheadOfTests } from '../store/ahead.ts';

const rates = new WeakMap<Test, number | undefined>();

/** Kept, since colours and cards ask at every redraw. */
export function rateOf(test: Test): number | undefined {
  if (!rates.has(test)) rates.set(test, loadingRate(test));
  return rates.get(test);
}

deriveAheadOfTests(rateOf);

function span(values: readonly number[], factor = 1): string {
  return [...new Set(extent(values).map((value) => formatNumber(factor * value, 2)))].join(' to ');
}

function describePreconditioning(
  { mode, peak, valley, cycles = 1, rate, rest }: Preconditioning,
  own: Mode,
): string {
  return [
    `after ${count(cycles, 'cycle')}`,
    mode && mode !== own ? ` in ${modeLabel(mode)}` : '',
    ` to ${controlOf(mode ?? own).label} ${formatNumber(peak)}`,
    valley === undefined ? '' : ` and ${formatNumber(valley)}`,
    rate ? ` at ${formatNumber(rate)}/s` : '',
    rest ? ` and ${formatNumber(rest)} s of rest` : '',
  ].join('');
}

/** What a test carries, a few words each. */
export function conditionsOf(test: Test): string[] {
  const { mode, temperature, frequency, amplitude = [], preconditioning, fixed = {} } = test;
  const rate = rateOf(test);
  return [
    temperature && describeTemperatures(extent(temperature)),
    rate && `${formatNumber(rate, 2)}/s`,
    frequency && `${span(frequency)} Hz`,
    frequency && `amplitude ${span(amplitude, 100)} %`,
    preconditioning && describePreconditioning(preconditioning, mode),
    ...Object.entries(fixed).map(([name, value]) => `${name} = ${formatNumber(value, 4)}`),
  ].filter((text) => typeof text === 'string');
}
