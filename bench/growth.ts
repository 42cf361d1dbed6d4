// How time and memory grow with ten times the rows. Each measurement is a process of its own.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { indices, median } from '../src/core/math/arrays.ts';
import { fit, readTests, simulate } from '../src/index.ts';
import { type Figure, cpuTime } from './measure.ts';
import { FILLED, cycles, measured } from './synthetic.ts';

export const GROWTH_PROBE = '--growth-probe';
const [FEW, REPEATS, DURATION] = [100_000, 3, 100];

/** With room for young objects to spare, or garbage of the warm-up to reuse, the few rows would seem to need nothing. */
const LEAN_HEAP = ['--max-semi-space-size=1', '--expose-gc'];

/** Each makes its input, and gives the work to measure. */
const WORKS: Record<string, (rows: number, folder: string) => () => unknown> = {
  import(rows, folder) {
    const path = join(folder, 'uniaxial.csv');
    writeFileSync(path, 'time (s),stretch,nominal stress (MPa)\n');
    for (let from = 0; from < rows; from += 1000) {
      const lines = indices(1000).map((i) => {
        const stretch = 1.5 - 0.5 * Math.cos((from + i) / 5000);
        return `${((from + i) / 100).toFixed(2)},${stretch.toFixed(6)},${(stretch - stretch ** -2).toFixed(6)}\n`;
      });
      appendFileSync(path, lines.join(''));
    }
    return () => readTests('uniaxial.csv', readFileSync(path));
  },
  simulation(rows) {
    const history = cycles(rows, DURATION);
    return () => simulate(FILLED, history);
  },
  fit(rows) {
    const test = measured(FILLED, cycles(rows, DURATION));
    return () => fit([test], { model: 'yeoh+ogden-roxburgh' });
  },
};

/** The memory is the peak over that of the idle process, with the input. */
export async function probeGrowth([name, rows, folder]: string[]): Promise<void> {
  await WORKS[name](5000, folder)();
  gc?.();
  const idle = process.memoryUsage.rss();
  const work = WORKS[name](Number(rows), folder);
  const began = cpuTime();
  await work();
  console.log(JSON.stringify([cpuTime() - began, (1024 * process.resourceUsage().maxRSS - idle) / 1e6]));
}

export function growth(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), 'elastofit-'));
  try {
    return Object.keys(WORKS).map((name) => {
      const [few, many] = [FEW, 10 * FEW].map((rows) => {
        const command = [
          ...process.execArgv,
          ...LEAN_HEAP,
          process.argv[1],
          GROWTH_PROBE,
          name,
          String(rows),
          folder,
        ];
        const runs = indices(REPEATS).map(() => JSON.parse(String(execFileSync(process.execPath, command))));
        return [0, 1].map((k) => median(runs.map((run): number => run[k])) ?? NaN);
      });
      const [time, memory] = [0, 1].map((k) => many[k] / few[k]);
      return {
        work: `Ten times the rows, ${name}`,
        measured: `${time.toFixed(1)} times the time and ${memory.toFixed(1)} times the memory; ${many[0].toFixed(0)} ms and ${many[1].toFixed(0)} MB for ${10 * FEW} rows`,
        target: '12 times',
        holds: time <= 12 && memory <= 12,
      };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
