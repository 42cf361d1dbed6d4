// A move is timed from the mouse event's own time stamp to the end of the main thread's work on the first frame
// after Plotly has drawn other curves. The bare update answers the same mouse on the same page with nothing but
// `Plotly.react` on the traces, layout and configuration that the page gave it for that move.
import type { Page } from '@playwright/test';
import type { Config, Data, Layout, PlotlyHTMLElement } from 'plotly.js';
import { drop, holdThumb, verdicts } from '../../e2e/workbench.ts';
import { indices, median } from '../../src/core/math/arrays.ts';
import { dataFiles } from '../../test/measured-data.ts';
import type { Figure } from '../measure.ts';
import { ELASTIC } from '../synthetic.ts';
import { drawn, fitFiles, withSite } from './site.ts';

const [MOVES, ROUNDS] = [20, 15];

type Drawn = [Data[], Partial<Layout>, Partial<Config>];

declare const Plotly: typeof import('plotly.js');
declare const probe: { bare: boolean; painted: Promise<number> };

/** Runs in the page. */
function installProbe(): void {
  const plot = document.querySelector('.js-plotly-plot') as PlotlyHTMLElement;
  const { react, animate } = Plotly;
  const state = { bare: false, painted: Promise.resolve(NaN) };
  const recorded: Drawn[] = [];
  let [moved, curves] = [0, ''];
  let finish: (ms: number) => void;
  let [layout, config]: [Drawn[1], Drawn[2]] = [{}, {}];

  function awaitPaint(): void {
    const channel = new MessageChannel();
    // Drawing happens inside a frame, so a message arrives just after that frame's paint.
    channel.port2.postMessage(undefined);
    channel.port1.onmessage = () => {
      const ms = performance.now() - moved;
      const now = [...plot.querySelectorAll('.js-line')].map((line) => line.getAttribute('d')).join();
      if (now === curves) return;
      curves = now;
      if (!state.bare) recorded.push([structuredClone(plot.data), structuredClone(layout), config]);
      finish(ms);
    };
  }

  Object.assign(Plotly, {
    react(_: unknown, ...given: Drawn) {
      // Plotly writes its ranges into the axes that it is given.
      layout = Object.fromEntries(
        Object.entries(given[1]).map(([key, value]) => [key, /axis/.test(key) ? { ...value } : value]),
      );
      config = given[2];
      awaitPaint();
      return react(plot, ...given);
    },
    animate(...given: Parameters<typeof animate>) {
      awaitPaint();
      return animate(...given);
    },
  });
  addEventListener(
    'pointermove',
    ({ timeStamp }) => {
      moved = timeStamp;
      // A move that brings no input must not repeat the time of the last.
      state.painted = Promise.resolve(NaN);
    },
    true,
  );
  addEventListener(
    'input',
    (event) => {
      state.painted = new Promise((resolve) => (finish = resolve));
      if (!state.bare) return;
      event.stopImmediatePropagation();
      awaitPaint();
      void react(plot, ...(recorded.shift() as Drawn));
    },
    true,
  );
  addEventListener('change', (event) => state.bare && event.stopImmediatePropagation(), true);
  Object.assign(window, { probe: state });
}

/** The median times of a move, ms. Drags of both kinds take turns, and the first of each only warms up. */
export async function timeSlider(page: Page): Promise<{ ours: number; bare: number }> {
  const moveTo = await holdThumb(page, page.getByRole('slider').first());
  await page.evaluate(installProbe);

  const times = { ours: [] as number[], bare: [] as number[] };
  for (const round of indices(ROUNDS + 1)) {
    for (const kind of ['ours', 'bare'] as const) {
      await page.evaluate((bare) => (probe.bare = bare), kind === 'bare');
      for (const move of indices(MOVES)) {
        await moveTo(2 * (move + 1));
        const ms = await page.evaluate(() => probe.painted);
        if (Number.isNaN(ms)) throw new Error('The mouse did not move the slider.');
        if (round > 0) times[kind].push(ms);
      }
      // What the page puts off until the thumb rests must not slow the bare update.
      await page.waitForTimeout(1000);
    }
  }
  await page.mouse.up();
  return { ours: median(times.ours) ?? NaN, bare: median(times.bare) ?? NaN };
}

export function slider(): Promise<Figure[]> {
  return withSite(async (site) => {
    const time = async (load: (page: Page) => Promise<void>): ReturnType<typeof timeSlider> => {
      const page = await site.open();
      await load(page);
      return timeSlider(page).finally(() => page.close());
    };
    const short = await time((page) => fitFiles(page, dataFiles('treloar-1944')));
    const long = await time(async (page) => {
      // Constants that come with the tests spare the wait for a fit.
      const material = site.write('material.json', JSON.stringify({ material: ELASTIC }));
      const others = [site.ramp('pure-shear', 20), site.ramp('equibiaxial', 20)];
      await drop(page, [material, site.ramp('uniaxial', 1_000_000), ...others]);
      await verdicts(page)
        .getByText(/^Error \d/)
        .waitFor();
      await drawn(page);
    });
    const describe = ({ ours, bare }: typeof short): string =>
      `${ours.toFixed(1)} ms against ${bare.toFixed(1)} ms, ${(ours / bare).toFixed(2)} times`;
    return [
      {
        work: "Dragging a slider, Treloar's three tests",
        measured: describe(short),
        target: '1.3 times a bare Plotly update',
        holds: short.ours <= 1.3 * short.bare,
      },
      {
        work: 'Dragging a slider, three tests, one of a million rows',
        measured: `${describe(long)}; ${(long.ours / short.ours).toFixed(2)} times a move with Treloar's`,
        target: "2.6 times a bare Plotly update, and twice a move with Treloar's",
        holds: long.ours <= 2.6 * long.bare && long.ours <= 2 * short.ours,
      },
    ];
  });
}
