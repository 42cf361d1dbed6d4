import { oncePer } from '../../once.ts';
import { copyOf, vector } from '../scratch.ts';
import { type AtStretches, type Origin, originOf } from './compile.ts';
import { BLOCK, Kernel } from './kernel.ts';

/** What is known beforehand is kept for at most this many numbers, so that a long record does not fill the memory. */
const MOST_KNOWN = 1 << 20;

const [exactKernel, quickKernel] = [true, false].map((integrals) =>
  oncePer((outputs: Origin['outputs']) => new Kernel(outputs(), integrals)),
);

/** A list of principal stretches, at which formulas are evaluated, in a fit for many values of their parameters. */
export class States {
  readonly count: number;
  private readonly stretches: Float64Array;
  private readonly kernelOf: typeof exactKernel;
  /** By block, what depends on the stretches alone. It is kept from a kernel's second use on. */
  private readonly known = new Map<Kernel, Float64Array[]>();

  /** Three stretches a state. Without `integrals`, an output that holds one shows only whether it is finite. */
  constructor(stretches: Float64Array, integrals: boolean) {
    this.stretches = stretches;
    this.count = stretches.length / 3;
    this.kernelOf = integrals ? exactKernel : quickKernel;
  }

  /** Writes the `size` outputs of a method at each state to `out`, `stride` apart. */
  evaluate<Method extends string>(
    owner: Record<NoInfer<Method>, AtStretches>,
    method: Method,
    size: number,
    out: Float64Array,
    stride = size,
  ): void {
    const { count, stretches } = this;
    const origin = originOf(owner[method]);
    if (origin) return this.runKernel(origin, out, stride);
    const [state, own] = [vector(4), vector(size)];
    for (let i = 0; i < count; i++) {
      for (let k = 0; k < 3; k++) state[k] = stretches[3 * i + k];
      owner[method](state, own);
      for (let k = 0; k < size; k++) out[i * stride + k] = own[k];
    }
  }

  private runKernel({ outputs, parameters }: Origin, out: Float64Array, stride: number): void {
    const kernel = this.kernelOf(outputs);
    const known = this.known.get(kernel);
    if (!known) this.known.set(kernel, []);
    kernel.setParameters(parameters);
    for (let block = 0, first = 0; first < this.count; block++, first += BLOCK) {
      const count = Math.min(BLOCK, this.count - first);
      if (known && block < known.length) kernel.known.set(known[block]);
      else {
        kernel.setStates(this.stretches, first, count);
        if (known && block * kernel.known.length < MOST_KNOWN) known.push(copyOf(kernel.known));
      }
      kernel.fill(count, out, first * stride, stride);
    }
  }
}
