import type { Layout, LayoutAxis } from 'plotly.js';
import { type ReactElement, memo, useState } from 'react';
import { largestMagnitude } from '../../../core/math/arrays.ts';
import { Check } from '../../controls/Check.tsx';
import { Segments, Select } from '../../controls/Select.tsx';
import type { Trace } from '../../plots/Plot.tsx';
import { useColourOf, usePalette } from '../../plots/styles.ts';
import { useEvaluation, useTests } from '../../store/derived.ts';
import { useDisplay } from '../../store/display.ts';
import { useHistory, useWork } from '../../store/history.ts';
import { AXES } from './axes.ts';
import { BandedPlot } from './BandedPlot.tsx';
import { isAt, temperaturesOf } from './legend.ts';

const ALL = 'all temperatures';

/** An axis for these residuals that changes only as they double or halve. */
function inSteps(residuals: readonly Trace[]): Partial<LayoutAxis> {
  const size = largestMagnitude(residuals.map(({ y }) => largestMagnitude(y as number[])));
  const end = 2 ** Math.ceil(Math.log2(1.1 * size));
  // Plotly takes a list here, which its types do not say.
  const include = [-end, end] as unknown as number;
  return end > 0 && end < Infinity ? { autorangeoptions: { include } } : {};
}

/** Its parent follows more of the work than it does, and each rendering costs a redrawing. */
export const FitView = memo(function FitView(): ReactElement {
  const { shown } = useTests();
  const evaluation = useEvaluation();
  const palette = usePalette();
  const display = useDisplay();
  const [wanted, setWanted] = useState('stretch');
  const [wantedTemperature, setTemperature] = useState(ALL);
  const colourOf = useColourOf(wantedTemperature !== ALL);
  const [predict, setPredict] = useState(true);
  const [bands, setBands] = useState(true);
  const uncertainty = useWork((work) => work.fit?.uncertainty);
  const dragging = useHistory(({ gesture }) => gesture !== undefined);
  const hasBands = (uncertainty?.directions.length ?? 0) > 0;
  if (shown.length === 0 && !evaluation) return <p className="placeholder">No test is ready to be shown.</p>;

  const axes = AXES.filter((axis) => shown.some(({ loaded }) => axis.shows(loaded.test, evaluation)));
  const axis = axes.find(({ id }) => id === wanted) ?? axes.at(0) ?? AXES[0];
  const onAxis = shown.filter(({ loaded }) => axis.shows(loaded.test, evaluation));
  const steps = axis.id === 'temperature' ? [] : temperaturesOf(onAxis);
  const step = steps.find(({ label }) => label === wantedTemperature);
  const entries = step ? onAxis.filter(({ loaded }) => isAt(loaded.test, step.kelvin)) : onAxis;
  const drawing = axis.draw({
    entries,
    evaluation,
    temperature: step?.kelvin,
    predict,
    display,
    palette,
    colourOf,
  });
  const { traces, canPredict } = drawing;
  const { xaxis, yaxis, yaxis2 } = drawing.layout;
  const residuals = traces.filter((trace) => trace.yaxis === 'y2');
  const hasResiduals = residuals.length > 0;
  const layout: Partial<Layout> = {
    uirevision: JSON.stringify([xaxis, yaxis]),
    xaxis: { ...xaxis, anchor: hasResiduals ? 'y2' : 'y', zeroline: false },
    yaxis: { ...yaxis, domain: [hasResiduals ? 0.25 : 0, 1] },
    yaxis2: { ...yaxis2, domain: [0, 0.21], nticks: 5, ...(dragging && inSteps(residuals)) },
  };

  return (
    <>
      {entries.length > 0 && (
        <div className="row">
          {axes.length > 1 && (
            <Segments
              label="Horizontal axis"
              value={axis.id}
              options={axes.map(({ id, label }) => [id, label] as const)}
              onChange={setWanted}
            />
          )}
          {steps.length > 0 && (
            <Select
              label="Temperature shown"
              value={step?.label ?? ALL}
              options={[ALL, ...steps.map(({ label }) => label)].map((label) => [label, label] as const)}
              onChange={setTemperature}
            />
          )}
          <span className="grow" />
          {hasBands && axis.hasBands && (
            <Check checked={bands} onChange={setBands}>
              95 % bands
            </Check>
          )}
          {canPredict && (
            <Check checked={predict} onChange={setPredict}>
              Predict untested modes
            </Check>
          )}
        </div>
      )}
      <BandedPlot traces={traces} layout={layout} uncertainty={bands && hasBands ? uncertainty : undefined} />
    </>
  );
});
