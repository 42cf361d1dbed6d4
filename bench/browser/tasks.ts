// Every task of the page's main thread, from Chromium's trace. All of a task is ours (React, KaTeX, layout, paint
// and garbage collection included), except the time inside a call to Plotly and the evaluation of Plotly's script.
import type { Page } from '@playwright/test';
import { indices, median, sum } from '../../src/core/math/arrays.ts';
import { dataFiles } from '../../test/measured-data.ts';
import { type Figure, ROUNDS } from '../measure.ts';
import { type Site, fitFiles, withSite } from './site.ts';

/** Times are in µs: `ts` and `dur` by the clock, `tts` and `tdur` in the thread's CPU time. */
interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  tts: number;
  tdur?: number;
}

/** In ms. */
interface Longest {
  cpu: number;
  wall: number;
  withPlotly: number;
}

/** Runs in the page, before its scripts. Plotly announces itself on `window` as its script ends. */
function markPlotly(): void {
  Object.defineProperty(window, 'Plotly', {
    set(Plotly: Record<string, (...args: unknown[]) => unknown>) {
      performance.mark('plotly-loaded');
      for (const name of ['react', 'relayout', 'purge']) {
        const call = Plotly[name];
        Plotly[name] = (...args) => {
          performance.mark('plotly-in');
          const result = call(...args);
          performance.mark('plotly-out');
          return result;
        };
      }
    },
  });
}

function longestOf(trace: TraceEvent[]): Longest {
  const loaded = trace.find(({ name }) => name === 'plotly-loaded');
  if (!loaded) throw new Error('The trace does not show Plotly loading.');
  const named = (wanted: string): TraceEvent[] =>
    trace
      .filter(({ name, pid, tid }) => name === wanted && pid === loaded.pid && tid === loaded.tid)
      .sort((a, b) => a.ts - b.ts);
  const holds = ({ ts, dur = 0 }: TraceEvent, inner: TraceEvent): boolean =>
    inner.ts >= ts && inner.ts <= ts + dur;
  // The trace may end inside a call.
  const begins = named('plotly-in');
  const ofPlotly = [
    ...named('v8.evaluateModule').filter((event) => holds(event, loaded)),
    ...named('plotly-out').map((end, i) => ({
      ...begins[i],
      dur: end.ts - begins[i].ts,
      tdur: end.tts - begins[i].tts,
    })),
  ];
  const longest = (clock: 'dur' | 'tdur', others: TraceEvent[]): number =>
    named('RunTask').reduce((most, task) => {
      const theirs = sum(others.filter((span) => holds(task, span)).map((span) => span[clock] ?? 0));
      return Math.max(most, ((task[clock] ?? 0) - theirs) / 1000);
    }, 0);
  return { cpu: longest('tdur', ofPlotly), wall: longest('dur', ofPlotly), withPlotly: longest('tdur', []) };
}

async function longestTask(page: Page, act: () => Promise<void>): Promise<Longest> {
  const browser = page.context().browser();
  const categories = ['disabled-by-default-devtools.timeline', 'devtools.timeline', 'blink.user_timing'];
  await browser?.startTracing(page, { categories });
  await act();
  return longestOf(JSON.parse(String(await browser?.stopTracing())).traceEvents);
}

/** Curves, errors and bands follow a fit from other workers. */
async function settle(page: Page): Promise<void> {
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'), undefined, { polling: 500 });
  await page.waitForTimeout(3000);
}

async function compareAll(page: Page): Promise<void> {
  const start = page.locator('button', { hasText: 'Fit every model' });
  await page.getByRole('tab', { name: 'Compare' }).click();
  await start.click();
  await page.locator('.sheet').waitFor();
  await start.waitFor();
  await settle(page);
}

/** From the drop on a page that has just loaded, until the recommendation, or the ranking, is drawn and nothing follows. */
async function dropOnFreshPage(site: Site, files: string[], compares: boolean): Promise<Longest> {
  const page = await site.open((fresh) => fresh.addInitScript(markPlotly));
  await page.getByRole('button', { name: 'Choose files' }).waitFor();
  // Playwright's first use of the page's own context evaluates a long script there, which is not to be traced.
  await page.waitForFunction(() => true);
  return longestTask(page, async () => {
    await fitFiles(page, files);
    await settle(page);
    if (compares) await compareAll(page);
  }).finally(() => page.close());
}

/** A virtual machine can stall a thread and count that as its CPU time, so one round alone proves no long task. */
export function tasks(): Promise<Figure[]> {
  return withSite(async (site) => {
    const drops: [name: string, files: string[], compares: boolean][] = [
      ["Treloar's three tests", dataFiles('treloar-1944'), true],
      ["Hossain's 13 tests", dataFiles('hossain-2012-vhb4910'), true],
      ["Liao's 32 tests", dataFiles('liao-2020-vhb4905-temperature'), true],
      ['a million rows', [site.ramp('uniaxial', 1_000_000)], false],
      ['30 records of 20,000 rows', indices(30).map((k) => site.cycles(20_000, 20 * (k + 1))), false],
    ];
    const figures: Figure[] = [];
    for (const [name, files, compares] of drops) {
      const rounds: Longest[] = [];
      while (rounds.length < ROUNDS) rounds.push(await dropOnFreshPage(site, files, compares));
      const all = (clock: keyof Longest): string => rounds.map((round) => round[clock].toFixed(0)).join(', ');
      figures.push({
        work: `Our longest main-thread task while importing${compares ? ', fitting and comparing' : ' and fitting'} ${name}`,
        measured: `${all('cpu')} ms (by the clock ${all('wall')}; with Plotly's share ${all('withPlotly')})`,
        target: '100 ms, as the median of the rounds',
        holds: (median(rounds.map(({ cpu }) => cpu)) ?? NaN) <= 100,
      });
    }
    return figures;
  });
}
