// Fits of measured data, to the objective of the SciPy baselines: a plain sum of squares, with no constraint.
import type { Test } from '../src/core/data/test.ts';
import type { Minimum } from '../src/core/fit/job.ts';
import { type FitRequest, search } from '../src/core/fit/search.ts';
import { runTask } from '../src/core/fit/task.ts';
import { indices, sum } from '../src/core/math/arrays.ts';
import { readTests } from '../src/index.ts';
import { bestFits, dataFiles, fileAt } from '../test/measured-data.ts';
import { type Figure, H, inH, leastOf, scipy, timed } from './measure.ts';

interface BestFit {
  model: string;
  files?: string;
  sumSquares: number;
}

const PLAIN = { objective: 'absolute', stability: 'off' } as const;
const TRELOAR = 'treloar-1944';

/** A history fit and its baseline take turns, so that a slow spell of the machine meets both. */
const TURNS = 5;

async function load(paths: string[]): Promise<Test[]> {
  const readings = await Promise.all(paths.map((path) => readTests(...fileAt(path))));
  return readings.flat().flatMap(({ test }) => test ?? []);
}

/** Searches on one list of tests share what they derive from it. Each gets its own, so that this work is timed too. */
function searchAfresh(
  tests: Test[],
  request: Pick<FitRequest, 'seed' | 'models' | 'thoroughness'>,
): ReturnType<typeof search> {
  return search({ ...PLAIN, ...request, tests: [...tests] });
}

const reaches = (cost: number, { sumSquares }: BestFit): boolean => cost < 1.001 * sumSquares;

/** Searches for every one of `fits` with each seed, which also warms up. `time` does so again, and gives the mean of a seed. */
function searches(tests: Test[], fits: BestFit[], seeds: number): { time: () => number; hits: number } {
  const reachesAll = (seed: number): boolean =>
    fits
      .map((fit) => {
        const { minimum } = runTask(searchAfresh(tests, { seed, models: fit.model.split('+') }));
        return reaches(minimum.cost, fit);
      })
      .every(Boolean);
  const hitsOfAll = (): number => sum(indices(seeds).map((k) => Number(reachesAll(k + 1))));
  return { hits: hitsOfAll(), time: () => timed(hitsOfAll).ms / seeds };
}

function bestOgden(): BestFit {
  return bestFits('treloar').find(({ model }: BestFit) => model === 'ogden-3');
}

export async function ogden(): Promise<Figure[]> {
  const { time, hits } = searches(await load(dataFiles(TRELOAR)), [bestOgden()], 100);
  const ms = leastOf(time);
  return [
    {
      work: 'Ogden-3 on Treloar, the whole search',
      measured: `${inH(ms)}, ${hits} of 100 seeds`,
      target: '1 H, 99 seeds',
      holds: ms <= H() && hits >= 99,
    },
  ];
}

/** The first batch of a search is its starts. */
export async function ogdenPerStart(): Promise<Figure[]> {
  const [tests, best] = [await load(dataFiles(TRELOAR)), bestOgden()];
  const descend = (seed: number): Minimum[] => {
    const { done, value } = searchAfresh(tests, { seed, models: [best.model], thoroughness: 40 }).next([]);
    return done ? [] : value.inputs.flatMap((input) => value.work.run(input) as Minimum[]);
  };
  const result = descend(1);
  const ms = leastOf(() => timed(() => descend(1)).ms);
  const hits = result.filter(({ cost }) => reaches(cost, best)).length;
  return [
    {
      work: 'The same, per start that reaches the minimum',
      measured: `${(ms / hits).toFixed(2)} ms = H/${(H() / (ms / hits)).toFixed(0)}, ${hits} of ${result.length} starts`,
      target: 'H/15',
      holds: ms / hits <= H() / 15,
    },
  ];
}

export async function allModels(): Promise<Figure[]> {
  const [fits, seeds] = [bestFits('treloar'), 6];
  const { time, hits } = searches(await load(dataFiles(TRELOAR)), fits, seeds);
  const ms = leastOf(time);
  return [
    {
      work: `All ${fits.length} models on Treloar`,
      measured: `${inH(ms)}, every minimum for ${hits} of ${seeds} seeds`,
      target: '50 H',
      holds: ms <= 50 * H() && hits === seeds,
    },
  ];
}

export async function historyFit(folder: string): Promise<Figure[]> {
  const best: BestFit = bestFits('history').find(({ files }: BestFit) => files?.startsWith(folder));
  const [paths, seeds] = [dataFiles(folder, /^uniaxial-cyclic/), 20];
  const { time, hits } = searches(await load(paths), [best], seeds);
  const rounds = indices(TURNS).map(() => [
    1000 * scipy('history_fits.py', best.model, ...paths).cpuSeconds,
    time(),
  ]);
  const [baseline, ms] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
  return [
    {
      work: `${best.model} on ${folder}`,
      measured: `${ms.toFixed(0)} ms against ${baseline.toFixed(0)} ms, ${(baseline / ms).toFixed(1)} times faster, ${hits} of ${seeds} seeds`,
      target: '10 times',
      holds: baseline >= 10 * ms && hits === seeds,
    },
  ];
}
