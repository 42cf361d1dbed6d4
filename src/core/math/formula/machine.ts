import { type Statement, declare, functionOf, isColumn } from './source.ts';

/** Runs one statement for `count` states. `at` holds the places in the memory of its result and of what it uses. */
export type Loop = (at: Int32Array, count: number) => void;

/** A memory, and the loops over it. To a loop it is a constant, which spares checks at each read. */
export class Machine {
  readonly memory: Float64Array;
  private readonly loops = new Map<string, Loop>();

  constructor(size: number) {
    this.memory = new Float64Array(size);
  }

  /** Statements of one shape share a loop, whichever formula they come from. */
  loopFor(statement: Statement): Loop {
    const key = statement.code + statement.uses.map((used) => Number(isColumn(used))).join('');
    const loop = this.loops.get(key) ?? this.compile(statement);
    this.loops.set(key, loop);
    return loop;
  }

  private compile({ code, uses }: Statement): Loop {
    const names = uses.map((used, k) => (isColumn(used) ? `m[(x${k} + i) | 0]` : `x${k}`));
    const create = functionOf('memory', [
      'const m = memory;',
      'return (at, count) => {',
      'const to = at[0];',
      ...uses.map((used, k) => `const x${k} = ${isColumn(used) ? `at[${k + 1}]` : `m[at[${k + 1}]]`};`),
      `for (let i = 0; i < count; i++) { ${declare(code, ['y', ...names])} m[(to + i) | 0] = y; }`,
      '};',
    ]) as (memory: Float64Array) => Loop;
    return create(this.memory);
  }
}

/** Enough for every model of the registry. */
const USUAL_SIZE = 1 << 15;
let shared: Machine | undefined;

/** The machine that all kernels share, or a larger one if it has less memory than `size`. */
export function machineWith(size: number): Machine {
  if (!shared || shared.memory.length < size) shared = new Machine(Math.max(USUAL_SIZE, 2 * size));
  return shared;
}
