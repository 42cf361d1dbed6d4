/** A pure function of plain data, which a worker can run by its name. */
export interface Work<Input, Output> {
  name: string;
  run(input: Input): Output;
}

/** Inputs that do not depend on each other, and the stretch of the whole task that they make up. */
export interface Batch<Input extends object = object, Output = unknown> {
  work: Work<Input, Output>;
  inputs: readonly Input[];
  label: string;
  progress: readonly [number, number];
  /** A guess at how long an input takes, against the others. It affects no result. */
  effortOf?(input: Input): number;
  /** Called with each output as it arrives, in no fixed order. */
  onOutput?(output: Output): void;
}

/**
 * A computation that leaves the running of its batches to its caller: it yields one and is resumed with the
 * outputs, in the order of the inputs. The CLI runs them in turn and the page across workers, to the same result.
 */
export type Task<Result> = Generator<Batch, Result, unknown[]>;

export function* inParallel<Input extends object, Output>(batch: Batch<Input, Output>): Task<Output[]> {
  return (yield batch) as Output[];
}

export function runTask<Result>(task: Task<Result>): Result {
  let state = task.next([]);
  while (!state.done) {
    const batch = state.value;
    const outputs = batch.inputs.map((input) => batch.work.run(input));
    outputs.forEach((output) => batch.onOutput?.(output));
    state = task.next(outputs);
  }
  return state.value;
}

/** Runs `task` as the stretch from `from` to `to` of a larger one. */
export function* subtask<Result>(task: Task<Result>, from: number, to: number): Task<Result> {
  const place = (share: number): number => from + share * (to - from);
  let state = task.next([]);
  while (!state.done) {
    const { progress, ...batch } = state.value;
    state = task.next(yield { ...batch, progress: [place(progress[0]), place(progress[1])] });
  }
  return state.value;
}
