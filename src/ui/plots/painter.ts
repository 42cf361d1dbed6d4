import { dequal } from 'dequal/lite';
import type { Config, Frame, Layout, LayoutAxis, PlotlyHTMLElement } from 'plotly.js';
import { indices } from '../../core/math/arrays.ts';
import type { loadPlotly } from './load-plotly.ts';
import type { Trace } from './Plot.tsx';

interface Picture {
  traces: readonly Trace[];
  layout: Partial<Layout>;
  config: Partial<Config>;
}

const AT_ONCE = {
  mode: 'immediate',
  transition: { duration: 0 },
  frame: { duration: 0, redraw: false },
} as const;

/** Whether other values of a trace leave its axis as it is. One that is told what to include must cover them so. */
function holdsStill({ layout }: PlotlyHTMLElement, { yaxis = 'y' }: Trace): boolean {
  const axis = layout[`yaxis${yaxis.slice(1)}` as 'yaxis'] as Partial<LayoutAxis> | undefined;
  return !!axis && (!axis.autorange || axis.autorangeoptions?.include !== undefined);
}

/** The traces that have other values of y, if nothing else on the plot changes with them. */
function movedTraces(plot: PlotlyHTMLElement, before: Picture, after: Picture): number[] | undefined {
  const [old, next] = [before, after].map((picture) => ({
    ...picture,
    traces: picture.traces.map((trace) => ({ ...trace, y: undefined })),
  }));
  if (!dequal(old, next)) return undefined;
  const { traces } = after;
  const moved = indices(traces.length).filter((i) => !dequal(traces[i].y, before.traces[i].y));
  const canMove = (trace: Trace): boolean =>
    (trace.type ?? 'scatter') === 'scatter' && holdsStill(plot, trace);
  return moved.every((i) => canMove(traces[i])) ? moved : undefined;
}

/**
 * Draws one picture after another in `element`, at most one a frame. `Plotly.react` draws the axes and the legend
 * anew for any change of data, which is over half of its time, so curves that merely move are redrawn alone.
 */
export function painter(
  Plotly: Awaited<ReturnType<typeof loadPlotly>>,
  element: HTMLElement,
): (picture: Picture) => Promise<PlotlyHTMLElement> {
  const plot = element as PlotlyHTMLElement;
  let shown: Picture | undefined;
  return async (picture) => {
    const { traces, layout, config } = picture;
    const moved = shown && movedTraces(plot, shown, picture);
    // Plotly writes into the layout and the traces that it is given.
    const next = { traces, layout: structuredClone(layout), config };
    const copies = traces.map((trace) => ({ ...trace }));
    // If drawing throws, what is shown is not known.
    shown = undefined;
    const drawing = moved ? plot : Plotly.react(element, copies, layout, config);
    if (moved && moved.length > 0) {
      const frame: Partial<Frame> = { traces: moved, data: moved.map((i) => ({ y: traces[i].y })) };
      // A frame is rejected if a later one takes over, and the next picture is then drawn whole.
      Plotly.animate(element, frame, AT_ONCE).catch(() => (shown = undefined));
    }
    shown = next;
    return drawing;
  };
}
