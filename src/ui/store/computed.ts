import { useEffect, useRef, useState } from 'react';
import type { Work } from '../../core/fit/task.ts';
import { type Connection, connect } from '../../worker/connect.ts';
import type { Jobs } from '../../worker/job-worker.ts';
import { nextTask } from './next-task.ts';
import { describeError } from './screen.ts';

export interface Computed<Input, Output> {
  /** The latest result and what it is the result of. While `busy`, that is an older input. */
  input?: Input;
  value?: Output;
  error?: string;
  busy: boolean;
}

/** A run that is this old when the input changes is ended; a younger one is let finish, so curves follow a slider. */
const PATIENCE_MS = 400;

/** Runs a work on the newest input it is given, one run at a time, in a worker of its own. */
export class Runner<Input, Output> {
  private connection: Connection<Jobs> | undefined;
  private wanted: Input | undefined;
  private timer: number | undefined;
  private running = false;
  /** An input that was given up may be wanted again, after an undo, and must then be run again. */
  private interrupted = false;
  private readonly name: string;
  private readonly report: (result: Omit<Computed<Input, Output>, 'busy'>) => void;

  constructor(name: string, report: Runner<Input, Output>['report']) {
    this.name = name;
    this.report = report;
  }

  ask(input: Input | undefined): void {
    this.wanted = input;
    if (this.running) this.timer ??= window.setTimeout(() => this.interrupt(), PATIENCE_MS);
    else void this.run();
  }

  close(): void {
    this.wanted = undefined;
    this.interrupt();
  }

  private interrupt(): void {
    this.interrupted = true;
    this.connection?.close();
  }

  private async run(): Promise<void> {
    const input = this.wanted;
    if (input === undefined) return;
    if (!this.connection || this.connection.closed) {
      this.connection = connect(
        new Worker(new URL('../../worker/job-worker.ts', import.meta.url), { type: 'module' }),
      );
    }
    [this.running, this.interrupted] = [true, false];
    // Copying many tests into a message should not lengthen the task that draws the change.
    await nextTask();
    try {
      this.report({
        input,
        value: (await this.connection.call((jobs) => jobs.run(this.name, input))) as Output,
      });
    } catch (error) {
      if (input === this.wanted && !this.interrupted) this.report({ input, error: describeError(error) });
    }
    clearTimeout(this.timer);
    [this.running, this.timer] = [false, undefined];
    if (input !== this.wanted || this.interrupted) await this.run();
  }
}

/**
 * The result of a work of `worker/works`, computed off the main thread whenever `input` is a new object, so that
 * must be memoised. The work is named by its type and its name, which keeps its code out of the page.
 */
export function useComputed<W extends Work<never, unknown>>(
  name: string,
  input: Parameters<W['run']>[0] | undefined,
): Computed<Parameters<W['run']>[0], ReturnType<W['run']>> {
  type Result = Omit<Computed<Parameters<W['run']>[0], ReturnType<W['run']>>, 'busy'>;
  const [result, setResult] = useState<Result>({});
  const runner = useRef<Runner<Result['input'], Result['value']>>(undefined);
  useEffect(() => {
    const own = (runner.current = new Runner<Result['input'], Result['value']>(name, setResult));
    return () => own.close();
  }, [name]);
  useEffect(() => runner.current?.ask(input), [name, input]);
  return input === undefined ? { busy: false } : { ...result, busy: result.input !== input };
}
