import type { ReactElement } from 'react';
import type { LoopFigures } from '../../../core/analysis/cycle-figures.ts';
import { areAlike } from '../../../core/analysis/time-effects.ts';
import { extent, linspace } from '../../../core/math/arrays.ts';
import type { Material } from '../../../core/models/types.ts';
import { controlOf, modeLabel } from '../../../core/simulate/modes.ts';
import type { LOOPS_BY_RATE } from '../../../worker/works/cycles.ts';
import { CELSIUS, ENERGY_UNITS, amountScale, formatIn } from '../../controls/scales.ts';
import { logAxis } from '../../plots/axes.ts';
import { Plot, type Trace } from '../../plots/Plot.tsx';
import { useColourOf, usePalette } from '../../plots/styles.ts';
import { line, lineKey, points } from '../../plots/traces.ts';
import { useComputed } from '../../store/computed.ts';
import { useDisplay } from '../../store/display.ts';
import { useWork } from '../../store/history.ts';
import { latest } from '../../store/latest.ts';
import type { Entry, Usable } from '../../store/work.ts';

interface Looping {
  entry: Usable;
  loops: readonly LoopFigures[];
}

/** Loops of one mode and temperature whose peaks agree, with the test that the first of them is in. */
interface Family {
  entry: Usable;
  peak: number;
  loops: LoopFigures[];
}

/** The curves go this many decades beyond the measured rates. */
const BEYOND = 2;

/** Each test's first loop, and the later ones that come back to its peak at a new rate. */
function familiesOf(looping: readonly Looping[]): Family[] {
  const families: Family[] = [];
  for (const { entry, loops } of looping) {
    const { test } = entry.loaded;
    const [{ peak }] = loops;
    const alike = (other: number): boolean =>
      Math.abs(other - peak) < 0.05 * Math.abs(peak - controlOf(test.mode).rest);
    const own = loops.filter(
      (loop, i) =>
        i === 0 ||
        (alike(loop.peak) && Math.abs(Math.log((loop.rate ?? NaN) / (loops[i - 1].rate ?? NaN))) > 0.3),
    );
    const family = families.find((other) => areAlike(other.entry.loaded.test, test) && alike(other.peak));
    if (family) family.loops.push(...own);
    else families.push({ entry, peak, loops: own });
  }
  return families;
}

/** The tests are named by a text of their places in `entries`, so that an equal choice is the same request. */
const request = latest(
  (material: Material, entries: readonly Entry[], places: string, from: number, to: number) => ({
    material,
    tests: places.split(',').flatMap((place) => entries[Number(place)].loaded.test ?? []),
    rates: linspace(from, to, 8 * (to - from) + 1).map((power) => 10 ** power),
  }),
);

export function RatePlot({ looping }: { looping: readonly Looping[] }): ReactElement {
  const [display, palette, colourOf] = [useDisplay(), usePalette(), useColourOf()];
  const [material, entries] = [useWork((work) => work.material), useWork((work) => work.entries)];
  const families = familiesOf(looping);
  const [slowest, fastest] = extent(
    families.flatMap(({ loops }) => loops.map(({ rate = NaN }) => Math.log10(rate))),
  );
  const [from, to] = [Math.round(slowest) - BEYOND, Math.round(fastest) + BEYOND];
  const places = families.map(({ entry }) => entries.indexOf(entry)).join();
  const { input, value, error } = useComputed<typeof LOOPS_BY_RATE>(
    'loops-by-rate',
    material && request(material, entries, places, from, to),
  );

  const unit = ENERGY_UNITS[display.unit];
  const traces = families.flatMap(({ entry, peak, loops }): Trace[] => {
    const { test } = entry.loaded;
    const warmth = test.temperature ? `, ${formatIn(CELSIUS, test.temperature[0])}` : '';
    const name = `${modeLabel(test.mode)} to ${formatIn(amountScale(display, test.mode), peak)}${warmth}`;
    const colour = colourOf(entry);
    const at = (energies: readonly number[]): { y: number[]; colour: string; unit: string } => ({
      y: energies.map(display.scaled),
      colour,
      unit,
    });
    const x = loops.map(({ rate = NaN }) => rate);
    const modelled = points(
      { ...at(loops.map(({ model }) => model?.dissipated ?? NaN)), name: `${name}, model of each test`, x },
      test.mode,
      true,
    );
    const curve = value?.[input?.tests.indexOf(test) ?? -1];
    return [
      points({ ...at(loops.map(({ data }) => data.dissipated)), name, x }, test.mode),
      { ...modelled, marker: { ...modelled.marker, size: 11 }, showlegend: false },
      ...(curve && input
        ? [{ ...line({ ...at(curve), name: `${name}, model`, x: input.rates }), showlegend: false }]
        : []),
    ].map((trace) => ({ ...trace, legendgroup: entry.id }));
  });

  return (
    <>
      <Plot
        label="The energy that a loop dissipates, against its rate"
        traces={value ? [...traces, lineKey('model', palette.text)] : traces}
        layout={{
          showlegend: true,
          xaxis: { ...logAxis('Mean rate of stretch or shear (1/s)'), range: [from, to] },
          yaxis: { title: { text: `Dissipated (${unit})` }, rangemode: 'tozero' },
        }}
      />
      <p className="small muted">
        {error ??
          'Filled markers are measured loops, and hollow ones the model in the same tests. A curve is the first loop of its group, run faster and slower; beyond the markers it is a prediction.'}
      </p>
    </>
  );
}
