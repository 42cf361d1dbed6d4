interface Remembering<Args extends unknown[], Result> {
  (...args: Args): Result;
  knows(...args: Args): boolean;
  /** Takes a result that was worked out elsewhere. */
  learn(args: Args, result: Result): void;
}

/**
 * Remembers the last two results, so that all components share one computation for each change: that of the work
 * which is shown, and that of one which is being prepared.
 */
export function latest<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
): Remembering<Args, Result> {
  type Entry = { args: Args; result: Result };
  let known: Entry[] = [];
  const find = (args: Args): Entry | undefined =>
    known.find((own) => own.args.every((arg, i) => arg === args[i]));
  const keep = (entry: Entry): Result => {
    if (entry !== known[0]) known = [entry, ...known.slice(0, 1)];
    return entry.result;
  };
  return Object.assign((...args: Args) => keep(find(args) ?? { args, result: compute(...args) }), {
    knows: (...args: Args) => find(args) !== undefined,
    learn: (args: Args, result: Result) => void keep(find(args) ?? { args, result }),
  });
}
