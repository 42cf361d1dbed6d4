// V8 throws optimised code away when it collects the last object of a shape that the code expects, or the last closure
// of a function. Between two fits it collects them all, and the second fit would have to be compiled afresh.

const samples = new Map<unknown, unknown>();

/** Holds on to the latest sample of each kind, only so that it is not collected. Nothing reads it again. */
export function keepWarm<Sample>(kind: unknown, sample: Sample): Sample {
  samples.set(kind, sample);
  return sample;
}

/** For after work whose samples would hold on to much memory. */
export function dropSamples(): void {
  samples.clear();
}
