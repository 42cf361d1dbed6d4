// V8 throws optimised code away when it collects the last object of a shape that the code expects, or the last closure
// of a function. Between two fits it collects them all, and the second fit would have to be compiled afresh.

const samples = new Map<unknown, unknown>();
let isKeeping = true;

/** Holds on to the latest sample of each kind, only so that it is not collected. Nothing reads it again. */
export function keepWarm<Sample>(kind: unknown, sample: Sample): Sample {
  if (isKeeping) samples.set(kind, sample);
  return sample;
}

/** Runs work whose samples would hold on to much memory. */
export function withoutSamples<Result>(work: () => Result): Result {
  const was = isKeeping;
  isKeeping = false;
  try {
    return work();
  } finally {
    isKeeping = was;
  }
}
