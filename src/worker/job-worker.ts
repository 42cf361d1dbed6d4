import type { Work } from '../core/fit/task.ts';
import { offer } from './connect.ts';

/** Each file in `works` exports what a worker may be asked to run. */
const WORKS = Object.values(
  import.meta.glob<Record<string, Work<unknown, unknown>>>('./works/*.ts', { eager: true }),
).flatMap((exported) => Object.values(exported));

function runWork(name: string, input: unknown): unknown {
  const work = WORKS.find((candidate) => candidate.name === name);
  if (!work) throw new Error(`No work is called ${name}.`);
  return work.run(input);
}

let latest: object | undefined;

const jobs = {
  run: runWork,

  /** Runs the last input with `changes`, or `afresh` those alone. A field that stays is the same object, so what was derived from it is found again. */
  runChanged(name: string, changes: object, afresh: boolean): unknown {
    latest = afresh ? changes : { ...latest, ...changes };
    return runWork(name, latest);
  },

  /** Frees the last input, which may hold a long record. */
  forget(): void {
    latest = undefined;
  },
};

export type Jobs = typeof jobs;

offer(jobs);
