import type { Config, Layout, LayoutAxis, ModeBarButton, PlotData } from 'plotly.js';
import { type ReactElement, use, useEffect, useMemo, useRef } from 'react';
import { loadPlotly } from './load-plotly.ts';
import { painter } from './painter.ts';
import { type Palette, usePalette } from './styles.ts';
import './plot.css';

export type Trace = Partial<PlotData>;

interface PlotProps {
  label: string;
  traces: Trace[];
  layout: Partial<Layout>;
  /** Turns dragging from zooming into choosing a range of x. */
  onRange?: (low: number, high: number) => void;
}

function configOf(Plotly: Awaited<ReturnType<typeof loadPlotly>>): Partial<Config> {
  const saveAs = (format: 'png' | 'svg', icon: ModeBarButton['icon']): ModeBarButton => ({
    name: format,
    title: `Download as ${format.toUpperCase()}`,
    icon,
    click: (plot) => {
      const size = { width: plot.offsetWidth, height: plot.offsetHeight, scale: format === 'png' ? 2 : 1 };
      void Plotly.downloadImage(plot, { format, filename: 'elastofit', ...size });
    },
  });
  return {
    displaylogo: false,
    showTips: false,
    modeBarButtons: [
      [
        saveAs('png', Plotly.Icons.camera),
        saveAs('svg', Plotly.Icons.disk),
        'zoom2d',
        'pan2d',
        'autoScale2d',
        'resetScale2d',
      ],
    ],
  };
}

function themed(layout: Partial<Layout>, palette: Palette): Partial<Layout> {
  const axis: Partial<LayoutAxis> = {
    gridcolor: palette.grid,
    zerolinecolor: palette.faint,
    linecolor: palette.faint,
    showline: true,
    automargin: true,
    exponentformat: 'e',
    tickfont: { color: palette.muted, size: 11 },
    title: { font: { size: 12 }, standoff: 8 },
  };
  const defaults: Partial<Layout> = {
    font: { family: "'Inter Variable', system-ui, sans-serif", size: 12, color: palette.text },
    paper_bgcolor: palette.surface,
    plot_bgcolor: palette.surface,
    margin: { t: 12, r: 30, b: 44, l: 60 },
    hovermode: 'closest',
    legend: { orientation: 'h', x: 0, y: 1.01, yanchor: 'bottom', font: { size: 11 }, traceorder: 'normal' },
    modebar: { orientation: 'v', bgcolor: palette.surface, color: palette.muted, activecolor: palette.text },
    xaxis: axis,
    yaxis: axis,
  };
  return { template: { layout: defaults }, autosize: true, ...layout };
}

/** Fills its parent. It redraws at most once a frame, so a slider never waits for a queue of plots. */
export function Plot({ label, traces, layout, onRange }: PlotProps): ReactElement {
  const Plotly = use(loadPlotly());
  const baseConfig = useMemo(() => configOf(Plotly), [Plotly]);
  const palette = usePalette();
  const host = useRef<HTMLDivElement>(null);
  const paint = useRef<ReturnType<typeof painter>>(undefined);

  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      const selecting: Partial<Layout> = onRange ? { dragmode: 'select', selectdirection: 'h' } : {};
      const config = { ...baseConfig, displayModeBar: onRange ? false : ('hover' as const) };
      const picture = { traces, layout: themed({ ...layout, ...selecting }, palette), config };
      void paint.current?.(picture).then((plot) => {
        plot.removeAllListeners('plotly_selected');
        plot.on('plotly_selected', (event) => {
          const range = event?.range?.x;
          if (range) onRange?.(Math.min(...range), Math.max(...range));
        });
      });
    });
    return () => cancelAnimationFrame(frame);
  }, [baseConfig, traces, layout, palette, onRange]);

  useEffect(() => {
    const element = host.current;
    if (!element) return undefined;
    paint.current = painter(Plotly, element);
    const observer = new ResizeObserver(() => {
      const drawn = element.querySelector('svg.main-svg');
      const { clientWidth, clientHeight } = element;
      if (
        drawn &&
        clientWidth > 0 &&
        (drawn.clientWidth !== clientWidth || drawn.clientHeight !== clientHeight)
      )
        void Plotly.relayout(element, { autosize: true });
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      Plotly.purge(element);
    };
  }, [Plotly]);

  return (
    <div className="plot">
      <div ref={host} role="figure" aria-label={label} />
    </div>
  );
}
