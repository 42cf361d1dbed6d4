import type { Page } from '@playwright/test';
import { extent, median } from '../../src/core/math/arrays.ts';
import { limitWorkers, runComparison } from '../../e2e/probes.ts';
import { dataFiles } from '../../test/measured-data.ts';
import type { Figure } from '../measure.ts';
import { type Site, fitFiles, withSite } from './site.ts';

/** The last run's compiling and garbage collection, on either page, must not slow this one. */
async function afterPause(page: Page): ReturnType<typeof runComparison> {
  await page.waitForTimeout(500);
  return runComparison(page);
}

/** Runs in the page. How many times faster two workers do plain arithmetic than one: the most that the machine allows. */
async function plainGain(): Promise<number> {
  const source = `onmessage = () => {
    let total = 0;
    for (let i = 0; i < 5e5; i++) total += Math.exp(1e-6 * i);
    postMessage(total);
  };`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const workers = [new Worker(url), new Worker(url)];
  const time = async (team: Worker[]): Promise<number> => {
    const began = performance.now();
    let jobs = 60;
    const work = async (worker: Worker): Promise<void> => {
      while (jobs-- > 0)
        await new Promise((done) => Object.assign(worker, { onmessage: done }).postMessage(0));
    };
    await Promise.all(team.map(work));
    return performance.now() - began;
  };
  await time(workers);
  const gain = (await time([workers[0]])) / (await time(workers));
  for (const worker of workers) worker.terminate();
  return gain;
}

/** Two pages take turns. The engine goes on optimising for several seconds of each worker's time, hence `warmUps`. */
async function compareOn(
  site: Site,
  name: string,
  files: string[],
  warmUps: number,
  rounds: number,
): Promise<Figure> {
  const sides = [];
  for (const workers of [1, 2]) {
    const page = await site.open((fresh) => limitWorkers(fresh, workers));
    await fitFiles(page, files);
    const done = [await afterPause(page)];
    while (done.length < warmUps) done.push(await runComparison(page));
    sides.push({ page, done });
  }
  const blank = await site.open();
  await blank.goto('about:blank');
  const gains: number[] = [];
  while (gains.length < rounds) {
    for (const { page, done } of sides) done.push(await afterPause(page));
    gains.push(await blank.evaluate(plainGain));
  }
  for (const page of [blank, ...sides.map((side) => side.page)]) await page.close();

  // The machine's speed changes from one minute to the next, so a time is set against that of its own round only.
  const [one, two] = sides.map(({ done }) => done.slice(warmUps).map(({ ms }) => ms));
  const ratios = one.map((ms, round) => ms / two[round]);
  const gain = median(ratios) ?? NaN;
  const range = extent(ratios)
    .map((ratio) => ratio.toFixed(2))
    .join(' to ');
  const usual = [one, two].map((times) => `${median(times)?.toFixed(0)} ms`).join(' and ');
  const first = sides.map(({ done }) => `${done[0].ms.toFixed(0)} ms`).join(' and ');
  const same = new Set(sides.flatMap(({ done }) => done.map(({ ranking }) => ranking))).size === 1;
  return {
    work: `Compare on ${name}, two workers against one`,
    measured: `${gain.toFixed(2)} times faster (single rounds ${range}; medians ${usual}; the first runs ${first}; plain arithmetic gains ${median(gains)?.toFixed(2)}), ${same ? 'identical' : 'DIFFERENT'} results`,
    target: '1.6 times, identical results',
    holds: same && gain >= 1.6,
  };
}

/** Short runs scatter more, so Treloar's tests get more rounds. */
export function compare(): Promise<Figure[]> {
  return withSite(async (site) => [
    await compareOn(site, "Treloar's tests, warmed up", dataFiles('treloar-1944'), 25, 60),
    await compareOn(site, "Ducrot's cycles, warmed up", dataFiles('ducrot-2014-mullins', /cyclic/), 6, 15),
  ]);
}
