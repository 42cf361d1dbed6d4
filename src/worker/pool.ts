import type { Batch, Task } from '../core/fit/task.ts';
import { clamp, indices } from '../core/math/arrays.ts';
import { changesFrom } from './changes.ts';
import { type Connection, connect } from './connect.ts';
import type { Jobs } from './job-worker.ts';
import type { FitProgress } from './protocol.ts';

type Member = Connection<Jobs>;

const SIZE = clamp(navigator.hardwareConcurrency || 2, 1, 8);

/** Between tasks all pools share their workers, since one that has fitted before is several times faster. */
let idle: Member[] = [];

function hire(): Member {
  idle = idle.filter(({ closed }) => !closed);
  return idle.shift() ?? connect(new Worker(new URL('./job-worker.ts', import.meta.url), { type: 'module' }));
}

function release(members: readonly Member[]): void {
  // One that fails at this has ended, and holds nothing either.
  for (const member of members) member.call((jobs) => jobs.forget()).catch(() => undefined);
  idle.push(...members);
  for (const spare of idle.splice(SIZE)) spare.close();
}

/** Runs one task at a time across workers, which are started on demand. */
export class Pool {
  private members: Member[] = [];
  private running: object | undefined;
  private readonly reportMs: number;

  /** Progress is reported once in `reportMs` at most, since showing it takes a core from the workers. */
  constructor(reportMs: number) {
    this.reportMs = reportMs;
  }

  /** Cancels any earlier task, whose promise is then rejected. */
  async run<Result>(task: Task<Result>, report: (progress: FitProgress) => void): Promise<Result> {
    this.cancel();
    const token = (this.running = {});
    let unreported: FitProgress | undefined;
    const timer = setInterval(() => {
      if (unreported) report(unreported);
      unreported = undefined;
    }, this.reportMs);
    try {
      let state = task.next([]);
      while (!state.done)
        state = task.next(await this.runBatch(state.value, (progress) => (unreported = progress)));
      this.running = undefined;
      release(this.members.splice(0));
      return state.value;
    } finally {
      clearInterval(timer);
      if (this.running === token) this.cancel();
    }
  }

  /** A job cannot be interrupted, so its worker is ended. */
  cancel(): void {
    if (!this.running) return;
    this.running = undefined;
    for (const member of this.members.splice(0)) member.close();
  }

  /** Each result goes to its job's place, so the outcome does not depend on the number of workers. */
  private async runBatch(batch: Batch, onProgress: (progress: FitProgress) => void): Promise<unknown[]> {
    const {
      work,
      inputs,
      label,
      progress: [from, to],
    } = batch;
    const results: unknown[] = [];
    // The longest go first, so that no worker is left alone with one at the end.
    const efforts = inputs.map((input) => batch.effortOf?.(input) ?? 0);
    const waiting = indices(inputs.length).sort((a, b) => efforts[b] - efforts[a]);
    let done = 0;
    onProgress({ label, share: from });
    await Promise.all(
      indices(Math.min(SIZE, inputs.length)).map(async (k) => {
        if (this.members.at(k)?.closed ?? true) this.members[k] = hire();
        const member = this.members[k];
        let last: object | undefined;
        for (let i = waiting.shift(); i !== undefined; i = waiting.shift()) {
          const changes = changesFrom(last ?? {}, inputs[i]);
          results[i] = await member.call((jobs) => jobs.runChanged(work.name, changes, !last));
          last = inputs[i];
          batch.onOutput?.(results[i]);
          onProgress({ label, share: from + ((to - from) * ++done) / inputs.length });
        }
      }),
    );
    return results;
  }
}
