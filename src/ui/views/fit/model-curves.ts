import { loadingCurve, typicalConditions, typicalRate } from '../../../core/analysis/curves.ts';
import { stretchAtReach } from '../../../core/analysis/stability.ts';
import { describeTemperatures } from '../../../core/analysis/temperatures.ts';
import type { Test } from '../../../core/data/test.ts';
import { extent, median } from '../../../core/math/arrays.ts';
import { dependsOnTemperature, dependsOnTime } from '../../../core/models/material.ts';
import { ROOM_TEMPERATURE } from '../../../core/models/thermal/temperatures.ts';
import { oncePer } from '../../../core/once.ts';
import { type StandardMode, modeLabel } from '../../../core/simulate/modes.ts';
import { formatNumber } from '../../../core/text.ts';
import type { Loading } from '../../../worker/works/curves.ts';
import { MODE_STYLES } from '../../plots/styles.ts';
import { line } from '../../plots/traces.ts';
import { deriveAheadOfTests } from '../../store/ahead.ts';
import { testsOf } from '../../store/derived.ts';
import type { Scene } from './axes.ts';
import type { Banded } from './BandedPlot.tsx';

/** The rate of a test, if it has one. Finding it takes a pass over the rows, which a slider must not wait for. */
const ratesOf = oncePer((test: Test) => [typicalRate([test]) ?? []].flat());
deriveAheadOfTests(ratesOf);

/** As far as the largest I1 of the tests, at a rate and a temperature that are typical of them. */
export function prediction(mode: StandardMode, scene: Scene): Banded[] {
  const { entries, evaluation, palette } = scene;
  if (!evaluation) return [];
  const { models } = evaluation.material;
  const rate = dependsOnTime(models) ? median(testsOf(entries).flatMap(ratesOf)) : undefined;
  const conditions = typicalConditions(testsOf(entries));
  const end = stretchAtReach(mode, evaluation.reach);
  const pace = !dependsOnTime(models) ? '' : rate ? ` at ${formatNumber(rate, 2)}/s` : ', instantaneous';
  const warmth = dependsOnTemperature(models)
    ? `, ${describeTemperatures(extent(conditions.temperature ?? [ROOM_TEMPERATURE]))}`
    : '';
  return curveTraces(
    scene,
    { mode, range: [1, end], rate, conditions },
    {
      name: `${modeLabel(mode)}, predicted${pace}${warmth}`,
      colour: palette.colour(MODE_STYLES[mode]),
      dash: 'dot',
    },
  );
}

/** The stable stretches in the given style, and any unstable ones dashed. */
export function curveTraces(
  scene: Scene,
  loading: Loading,
  { name, colour, dash }: { name: string; colour: string; dash: 'solid' | 'dot' },
): Banded[] {
  const { evaluation, display } = scene;
  if (!evaluation) return [];
  const { mode, range, rate, conditions } = loading;
  const curve = loadingCurve(evaluation.material, mode, range, rate, conditions);
  const loads = (stresses: readonly number[]): number[] =>
    stresses.map((value, i) => display.load(mode, value, curve.amount[i]));
  const { stable } = curve;
  const x = curve.amount.map((amount) => display.amount(mode, amount));
  const series = { name, x, y: loads(curve.stress), colour, unit: display.unit };
  const where = (keep: (i: number) => boolean): (number | null)[] =>
    series.y.map((value, i) => (keep(i) ? value : null));
  const traces: Banded[] = [
    { ...line({ ...series, y: where((i) => stable[i]) }, dash), band: { series, source: loading, loads } },
  ];
  if (stable.includes(false)) {
    const touchesUnstable = (i: number): boolean => stable.slice(Math.max(0, i - 1), i + 2).includes(false);
    traces.push({
      ...line({ ...series, name: `${name}, unstable`, y: where(touchesUnstable) }, 'dash'),
      showlegend: false,
    });
  }
  return traces.map((trace) => ({ ...trace, legendgroup: name }));
}
