import type { ReactElement } from 'react';
import type { Loading } from '../../../core/analysis/limit-curves.ts';
import { areAlike, endsOfHolds } from '../../../core/analysis/time-effects.ts';
import { type Test, stressValues } from '../../../core/data/test.ts';
import { extent } from '../../../core/math/arrays.ts';
import type { Material } from '../../../core/models/types.ts';
import { controlValues } from '../../../core/simulate/history.ts';
import type { LIMIT_CURVES } from '../../../worker/works/cycles.ts';
import { curveIn, titled } from '../../plots/axes.ts';
import { Plot, type Trace } from '../../plots/Plot.tsx';
import { MODE_STYLES, usePalette } from '../../plots/styles.ts';
import { type Series, band, line, points } from '../../plots/traces.ts';
import { useComputed } from '../../store/computed.ts';
import { testsOf, useEvaluation } from '../../store/derived.ts';
import { useDisplay } from '../../store/display.ts';
import { latest } from '../../store/latest.ts';
import type { Usable } from '../../store/work.ts';
import { useOnTest } from '../cycles/shown.ts';

/** What is drawn for a material that has no test with time. */
const TENSION: Test = { name: 'tension', mode: 'uniaxial', stretch: [1, 2] };

const withRange = latest((onTest: { material: Material; test: Test }, low: number, high: number) => ({
  ...onTest,
  range: [low, high] as const,
}));

/** The limits are those of the chosen test's mode and temperature, and the holds those of all tests like it. */
export function EquilibriumPlot({
  entry,
  timed,
}: {
  entry?: Usable;
  timed: readonly Usable[];
}): ReactElement {
  const test = entry?.loaded.test ?? TENSION;
  const { mode } = test;
  const [display, palette] = [useDisplay(), usePalette()];
  const results = useEvaluation()?.results ?? [];
  const alike = testsOf(timed).filter((other) => areAlike(other, test));
  const [low, high] = extent([test, ...alike].flatMap((own) => extent(controlValues(own))));
  const onTest = useOnTest(test);
  const { input, value, error } = useComputed<typeof LIMIT_CURVES>(
    'limit-curves',
    onTest && withRange(onTest, low, high),
  );
  const limits = input?.test === test ? value : undefined;

  const colour = palette.colour(MODE_STYLES[mode]);
  const series = (name: string, curves: readonly Loading[], ink: string): Series => ({
    name,
    colour: ink,
    ...curveIn(
      display,
      mode,
      curves.flatMap(({ amount }) => amount),
      curves.flatMap(({ stress }) => stress),
    ),
  });
  const ends = series(
    'ends of holds',
    alike.map((own) => endsOfHolds(own)),
    colour,
  );
  const modelled = results
    .filter((result) => alike.includes(result.test))
    .map((result) => endsOfHolds(result.test, result.modelled));
  const hollow = points(series('model there', modelled, palette.text), mode, true);

  const traces: Trace[] = [
    ...(entry
      ? [
          band(
            series('data', [{ amount: [...controlValues(test)], stress: [...stressValues(test)] }], colour),
            3,
          ),
        ]
      : []),
    ...(limits?.instantaneous
      ? [line(series('instantaneous', [limits.instantaneous], palette.text), 'dash')]
      : []),
    ...(limits?.longTerm ? [line(series('long-term', [limits.longTerm], palette.text))] : []),
    ...(limits?.base ? [line(series('base alone', [limits.base], palette.muted), 'dot')] : []),
    ...(ends.x.length > 0 ? [points(ends, mode)] : []),
    ...(hollow.x?.length ? [{ ...hollow, marker: { ...hollow.marker, size: 11 } }] : []),
  ];
  const notes = [
    error,
    limits && "The curves are the material's response to loading, very fast and very slow.",
    limits &&
      !limits.instantaneous &&
      'It has no instantaneous one: its stress does not settle as the rate rises.',
    limits && !limits.longTerm && 'It has no long-term one: its stress does not settle as the rate falls.',
    limits?.base && 'Other parts also change the elastic stress, so the base alone lies on neither.',
    ends.x.length === 0
      ? 'No test of this kind has a hold, so the equilibrium is not measured.'
      : 'The end of a hold is at equilibrium only if the hold was long enough.',
  ];

  return (
    <>
      <Plot
        label="The ends of holds, and the instantaneous and long-term responses"
        traces={traces}
        layout={{
          showlegend: true,
          xaxis: titled(display.amountTitle(mode)),
          yaxis: titled(display.loadTitle(mode)),
        }}
      />
      <p className="small muted">{notes.filter(Boolean).join(' ')}</p>
    </>
  );
}
