import { fuse } from './fuse.ts';
import type { Node } from './graph.ts';
import { type Loop, machineWith } from './machine.ts';
import { BY_PARAMETERS, BY_STRETCHES, type Program, type Statement, isColumn, programFor } from './source.ts';

/** A kernel works on this many states at a time, so that its columns stay in the cache. */
export const BLOCK = 64;
const BY_BOTH = BY_PARAMETERS | BY_STRETCHES;

interface Step {
  loop: Loop;
  at: Int32Array;
}

function run(steps: readonly Step[], count: number): void {
  for (const { loop, at } of steps) loop(at, count);
}

/** The memory holds the single numbers, the columns that are known from the stretches alone, and the other columns. */
interface Layout {
  placeOf: (statement: Statement) => number;
  knownFrom: number;
  knownTo: number;
  size: number;
}

/** A column that nothing reads any more is given to a later statement. */
function layOut({ statements, outputs }: Program): Layout {
  const [fixed, mixed] = [BY_STRETCHES, BY_BOTH].map((kind) =>
    statements.filter(({ changes }) => changes === kind),
  );
  const places = new Map(statements.filter((own) => !isColumn(own)).map((statement, k) => [statement, k]));
  const placeOf = (statement: Statement): number => places.get(statement) ?? NaN;
  const knownFrom = places.size;
  let size = knownFrom;
  const newColumn = (): number => (size += BLOCK) - BLOCK;

  const read = new Set([...mixed.flatMap(({ uses }) => uses), ...outputs]);
  const known = fixed.filter((statement) => read.has(statement));
  for (const statement of known) places.set(statement, newColumn());
  const knownTo = size;
  for (const statement of fixed)
    if (statement.leaf && !places.has(statement)) places.set(statement, newColumn());

  const inOrder = [...fixed, ...mixed];
  const lastUser = new Map(inOrder.flatMap((user) => user.uses.map((used) => [used, user] as const)));
  for (const kept of [...known, ...outputs]) lastUser.delete(kept);
  const spare: number[] = [];
  for (const statement of inOrder) {
    for (const used of new Set(statement.uses))
      if (isColumn(used) && lastUser.get(used) === statement) spare.push(placeOf(used));
    if (!places.has(statement)) places.set(statement, spare.pop() ?? newColumn());
  }
  return { placeOf, knownFrom, knownTo, size };
}

/**
 * Works out formulas for a block of states, a few operations at a time, with loops that all models share. Code of
 * its own for each model would run a little faster, but the engine takes longer to optimise that than a fit lasts,
 * and does so again in every worker.
 */
export class Kernel {
  /** What `setStates` leaves for `fill`. A copy of it that is written back stands in for that call. */
  readonly known: Float64Array;
  private readonly memory: Float64Array;
  private readonly constants: Float64Array;
  private readonly inputs: Record<'parameter' | 'stretch', { index: number; at: number }[]> = {
    parameter: [],
    stretch: [],
  };
  /** By what they change with. */
  private readonly steps: Step[][] = [[], [], [], []];
  private readonly outputs: { at: number; stride: number }[];

  constructor(nodes: readonly Node[], integrals: boolean) {
    const program = fuse(programFor(nodes, integrals));
    const { placeOf, knownFrom, knownTo, size } = layOut(program);
    const machine = machineWith(size);
    const memory = (this.memory = machine.memory);
    for (const statement of program.statements) {
      const { leaf, uses, changes } = statement;
      const at = placeOf(statement);
      if (leaf?.op === 'constant') memory[at] = leaf.value;
      else if (leaf?.op === 'parameter' || leaf?.op === 'stretch')
        this.inputs[leaf.op].push({ index: leaf.index, at });
      else
        this.steps[changes].push({
          loop: machine.loopFor(statement),
          at: Int32Array.of(at, ...uses.map(placeOf)),
        });
    }
    run(this.steps[0], 1);
    this.constants = memory.slice(0, knownFrom);
    this.known = memory.subarray(knownFrom, knownTo);
    this.outputs = program.outputs.map((output) => ({
      at: placeOf(output),
      stride: Number(isColumn(output)),
    }));
  }

  /** Begins an evaluation. Kernels share their memory, so no other one may be made or run before it ends. */
  setParameters(values: Float64Array): void {
    const { memory } = this;
    memory.set(this.constants);
    for (const { index, at } of this.inputs.parameter) memory[at] = values[index];
    run(this.steps[BY_PARAMETERS], 1);
  }

  /** Works out what depends on the stretches alone, for the block of states that begins at `first`. */
  setStates(stretches: Float64Array, first: number, count: number): void {
    const { memory } = this;
    for (const { index, at } of this.inputs.stretch)
      for (let i = 0; i < count; i++) memory[at + i] = stretches[3 * (first + i) + index];
    run(this.steps[BY_STRETCHES], count);
  }

  /** Writes the outputs of each state of the block to `out`, from `to` on and `stride` apart. */
  fill(count: number, out: Float64Array, to: number, stride: number): void {
    const { memory } = this;
    run(this.steps[BY_BOTH], count);
    for (const { at, stride: own } of this.outputs) {
      for (let i = 0, from = at, place = to++; i < count; i++, from += own, place += stride)
        out[place] = memory[from];
    }
  }
}
