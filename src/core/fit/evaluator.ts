import type { TestPlan } from '../data/run-test.ts';
import { stressValues } from '../data/test.ts';
import { addScaled, indices, joined, listOf, mapped } from '../math/arrays.ts';
import { vector } from '../math/scratch.ts';
import {
  type Composition,
  compose,
  baseOf,
  faultInValue,
  faultInValues,
  hasMemory,
  isElastic,
  partOf,
} from '../models/material.ts';
import type { Elasticity, Model, Part } from '../models/types.ts';
import { MaterialPoint } from '../simulate/material-point.ts';
import { type Leg, Replay, canReplay } from '../simulate/replay.ts';
import { type Problem, plansOf } from './problem.ts';
import { splitValues } from './slots.ts';

/** A part of the stress: a modulus times a function of the other values. */
export interface Summand {
  /** Its slot, or undefined for a part of the stress that has none. */
  modulus: number | undefined;
  /** At unit modulus. The result is remembered, and must not be changed. */
  stressAt: (values: Float64Array) => Float64Array | undefined;
}

const NO_BASE: Elasticity = { stress: (_, out) => out.fill(0), stiffness: (_, out) => out.fill(0) };

/** Whether every stress is the moduli of the base times functions of the other values, plus one more such function. */
function isAffineInBase(models: Composition): boolean {
  return models[0].kind !== 'complete' && models.slice(1).every((part) => part.inBase && !part.compressible);
}

/** Runs candidate values through the tests of a problem. Results are undefined where the model is. */
export class Evaluator {
  readonly models: Composition;
  readonly measured: Float64Array;
  /** Whether the summands make up the stress exactly. If not, they are those of the base alone. */
  readonly linear: boolean;
  readonly summands: readonly Summand[];
  private readonly replay: Replay | undefined;
  /** The tests that the replay does not cover. */
  private readonly others: { plan: TestPlan; offset: number }[] = [];
  private readonly tableAt: (values: Float64Array) => Float64Array | undefined;
  /** Whether no summand of the base needs a part to be run. */
  private readonly separable: boolean;

  constructor(problem: Problem) {
    const { tests, slots } = problem;
    const models = (this.models = compose(problem.models));
    const [base, ...parts] = models;
    this.measured = Float64Array.from(joined(tests.map(stressValues)));
    const plans = plansOf(problem);
    this.linear = isAffineInBase(models) && plans.every((plan) => plan.linear);

    const legs: Leg[] = [];
    let offset = 0;
    for (const plan of plans) {
      if (plan.plain && canReplay(models)) legs.push({ path: plan.plain, offset });
      else this.others.push({ plan, offset });
      offset += plan.size;
    }
    const replay = (this.replay = legs.length > 0 ? new Replay(legs, !isElastic(models)) : undefined);

    const slotsOf = (some: readonly Model[]): number[] =>
      indices(slots.length).filter((i) => some.includes(models[slots[i].part]));
    // A base with a memory gives its stress as a part.
    const terms = hasMemory(base) ? [] : base.energyTerms();
    const maps = this.linear ? parts.filter(({ inBase }) => inBase === 'linear') : [];
    this.separable = this.linear && maps.length === 0;
    // Where the summands are all that is needed, no table is read twice. Otherwise this one holds the whole base.
    const shared = replay?.emptyTable();
    const tables = terms.map((term) =>
      this.separable
        ? (values: Float64Array) => replay?.tabulate(term.elasticity(values), shared)
        : remembered(term.dependsOn, (values) => replay?.tabulate(term.elasticity(values))),
    );
    const sumTables = (values: Float64Array): Float64Array | undefined => {
      shared?.fill(0);
      terms.forEach(({ modulus }, k) => {
        const own = tables[k](values);
        if (shared && own) addScaled(shared, modulus === undefined ? 1 : values[modulus], own);
      });
      return shared;
    };
    this.tableAt = remembered(slotsOf([base]), sumTables, 1);

    const mapped: Composition = [base, ...maps];
    const summands = terms.map((term, k): Summand => ({
      modulus: term.modulus,
      stressAt: remembered([...term.dependsOn, ...slotsOf(maps)], (values) =>
        this.run(mapped, values, tables[k](values), () => term.elasticity(values)),
      ),
    }));
    if (this.linear && maps.length < parts.length) {
      const stressAt = remembered(slotsOf(parts), (values) =>
        this.run(models, values, replay?.emptyTable(), () => NO_BASE),
      );
      summands.push({ modulus: undefined, stressAt });
    }
    this.summands = summands;
  }

  isValid(values: Float64Array): boolean {
    let at = 0;
    for (const model of this.models) {
      const { parameters } = model;
      let isJoint = model.check !== undefined;
      for (const parameter of parameters) {
        if (faultInValue(parameter, values[at++])) return false;
        isJoint ||= parameter.scale === 'share';
      }
      if (isJoint && faultInValues(model, values.subarray(at - parameters.length, at))) return false;
    }
    return true;
  }

  /** The caller may change the result. */
  stress(values: Float64Array): Float64Array | undefined {
    if (!this.separable) return this.run(this.models, values, this.tableAt(values));
    const out = vector(this.measured.length);
    for (const { modulus, stressAt } of this.summands) {
      const stress = stressAt(values);
      if (!stress) return undefined;
      addScaled(out, modulus === undefined ? 1 : values[modulus], stress);
    }
    return out;
  }

  /** Runs some of the models. `table` is that of the base, or of what stands in for it. */
  private run(
    models: Composition,
    values: Float64Array,
    table: Float64Array | undefined,
    standIn?: () => Elasticity,
  ): Float64Array | undefined {
    const { replay, others } = this;
    const out = vector(this.measured.length);
    if (replay && table && others.length === 0 && !models.some(hasMemory))
      return replay.run([], table, out) ? out : undefined;

    const all = splitValues(this.models, values).values;
    const own = listOf(models, (model) => all[this.models.indexOf(model)]);
    const material = { models, values: own };
    const base = standIn?.() ?? baseOf(material);
    if (replay && table) {
      const parts: Part[] = [];
      for (let i = 0; i < models.length; i++) {
        const model = models[i];
        if (hasMemory(model)) parts.push(partOf(model, own[i], base, models[0]));
      }
      if (!replay.run(parts, table, out)) return undefined;
    }
    if (others.length === 0) return out;
    const point = new MaterialPoint(material, standIn && base);
    for (const { plan, offset } of others) {
      // A term of the base has no part in the pressure.
      const skipped = standIn && !this.linear && plan.test.mode === 'volumetric';
      if (!skipped && !plan.run(point, out.subarray(offset, offset + plan.size))) return undefined;
    }
    return out;
  }
}

/**
 * `compute`, which must depend on no values but those in `slots`, without repeating its latest calls. A difference
 * quotient visits three values of each parameter, so a `depth` of three suffices.
 */
function remembered<Result>(
  slots: readonly number[],
  compute: (values: Float64Array) => Result,
  depth = 3,
): (values: Float64Array) => Result {
  const known: { key: number[]; result: Result }[] = [];
  return (values) => {
    let at = 0;
    for (; at < known.length; at++) {
      const { key } = known[at];
      let same = 0;
      while (same < slots.length && key[same] === values[slots[same]]) same++;
      if (same === slots.length) break;
    }
    const entry = known[at] ?? { key: mapped(slots, (i) => values[i]), result: compute(values) };
    for (at = Math.min(at, depth - 1); at > 0; at--) known[at] = known[at - 1];
    known[0] = entry;
    return entry.result;
  };
}
