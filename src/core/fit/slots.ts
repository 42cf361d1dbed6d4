import { InputError } from '../errors.ts';
import { clamp, listOf } from '../math/arrays.ts';
import { type Composition, type ResolvedMaterial, faultInValue } from '../models/material.ts';
import type { DataScales, Parameter, SearchRange } from '../models/types.ts';
import { formatNumber } from '../text.ts';

/**
 * What the user prescribes. A key is a parameter's name, or `model.name` where two parts share the name.
 */
export interface Constraints {
  fixed?: Readonly<Record<string, number>>;
  bounds?: Readonly<Record<string, readonly [number, number]>>;
  /** By `model.name`: the value to keep if the tests cannot determine that parameter. */
  held?: Readonly<Record<string, number>>;
}

/** One parameter of the material as the search sees it. All parts' slots stand in one list. */
export interface Slot extends SearchRange {
  part: number;
  name: string;
  scale: Parameter['scale'];
  convention?: boolean;
  /** Whether the user set its value or bounds. */
  constrained: boolean;
}

export function isFree({ lower, upper }: Slot): boolean {
  return lower < upper;
}

export function parameterKey(modelId: string, name: string): string {
  return `${modelId}.${name}`;
}

export function createSlots(models: Composition, scales: DataScales, constraints: Constraints = {}): Slot[] {
  const entries = models.flatMap((model, part) =>
    model.parameters.map((parameter) => ({ part, parameter, key: parameterKey(model.id, parameter.name) })),
  );
  const limits = new Map<Parameter, readonly [number, number]>();
  const fixed = Object.entries(constraints.fixed ?? {}).map(([key, value]) => [key, [value, value]] as const);
  for (const [key, range] of [...Object.entries(constraints.bounds ?? {}), ...fixed]) {
    const matches = entries.filter((entry) => entry.key === key || entry.parameter.name === key);
    if (matches.length !== 1) {
      const choices = (matches.length > 0 ? matches : entries).map((entry) => entry.key).join(', ');
      const fault = matches.length > 0 ? 'names several parameters' : 'is not a parameter of the material';
      throw new InputError(`"${key}" ${fault}. Choose from: ${choices}.`);
    }
    checkBounds(matches[0].parameter, range);
    const [low, high] = limits.get(matches[0].parameter) ?? range;
    if (range[0] < low || range[1] > high)
      throw new InputError(`${key} is fixed at ${range[0]}, outside its bounds of ${low} to ${high}.`);
    limits.set(matches[0].parameter, range);
  }

  return entries.map(({ part, parameter, key }): Slot => {
    const range = parameter.search(scales, models);
    const isTable = (part === 0 && models[0].builtFrom) || models[part].family === 'minano-montans';
    const kept = range.lower === range.upper && !isTable ? constraints.held?.[key] : undefined;
    const [lower, upper] = limits.get(parameter) ?? [kept ?? range.lower, kept ?? range.upper];
    const [from, to] = range.usual.map((value) => clamp(value, lower, upper));
    return {
      part,
      name: parameter.name,
      scale: parameter.scale,
      convention: parameter.convention,
      constrained: limits.has(parameter),
      lower,
      upper,
      start: clamp(range.start, lower, upper),
      usual: from < to || !Number.isFinite(upper - lower) ? [from, to] : [lower, upper],
    };
  });
}

export function checkBounds(parameter: Parameter, [lower, upper]: readonly [number, number]): void {
  if (typeof lower !== 'number' || typeof upper !== 'number' || !(lower < Infinity && upper > -Infinity)) {
    throw new InputError(`The value or bounds of ${parameter.name} must be numbers.`);
  }
  if (lower > upper) {
    const [from, to] = [lower, upper].map((value) => formatNumber(value, 6));
    throw new InputError(`The lower bound of ${parameter.name}, ${from}, is above its upper bound, ${to}.`);
  }
  const fault = faultInValue(parameter, lower);
  if (fault) throw new InputError(`${fault}.`);
}

/** Cuts the one list of values into the parts'. The parts are views of `values`, not copies. */
export function splitValues(models: Composition, values: Float64Array): ResolvedMaterial {
  let end = 0;
  return {
    models,
    values: listOf(models, ({ parameters }) => values.subarray(end, (end += parameters.length))),
  };
}

/** The material at its starting values. */
export function startingMaterial(models: Composition, scales: DataScales): ResolvedMaterial {
  return splitValues(
    models,
    Float64Array.from(createSlots(models, scales), (slot) => slot.start),
  );
}
