import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { indices } from '../src/core/math/arrays.ts';
import { once } from '../src/core/once.ts';
import { DATA } from '../test/measured-data.ts';

export interface Figure {
  work: string;
  measured: string;
  target: string;
  holds: boolean;
}

export type Row = () => Figure[] | Promise<Figure[]>;

/** The CPU time of this process so far, ms. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function timed<Result>(work: () => Result): { ms: number; result: Result } {
  const began = cpuTime();
  const result = work();
  return { ms: cpuTime() - began, result };
}

/** Other work on the machine only ever adds time, so both sides of a ratio are the least of this many rounds. */
export const ROUNDS = 3;

export function leastOf(measure: () => number): number {
  return Math.min(...indices(ROUNDS).map(measure));
}

/** A system package of SciPy belongs to the system's Python. */
const PYTHON = process.env.PYTHON ?? (existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3');

/** Runs a script of `bench/scipy`, which prints one JSON value. */
export function scipy(script: string, ...args: string[]): Record<string, number> {
  return JSON.parse(String(execFileSync(PYTHON, [join('bench/scipy', script), ...args])));
}

/** H: the CPU time that SciPy takes for one start that reaches the minimum of Ogden-3 on Treloar's data, ms. */
export const H = once(() => {
  const msPerHit = leastOf(() => scipy('ogden_starts.py', join(DATA, 'treloar-1944')).msPerHit);
  console.log(`H = ${msPerHit} ms`);
  return msPerHit;
});

export function inH(ms: number): string {
  return `${Number(ms.toPrecision(3))} ms = ${Number((ms / H()).toPrecision(2))} H`;
}
