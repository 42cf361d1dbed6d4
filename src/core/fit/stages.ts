import { firstLoading } from '../data/cycles.ts';
import { type Test, isSweep, loadsOf, selectRows, withoutRise } from '../data/test.ts';
import { clamp, extent, sum } from '../math/arrays.ts';
import { isElastic } from '../models/material.ts';
import { ROOM_TEMPERATURE, SAME_TEMPERATURE } from '../models/thermal/temperatures.ts';
import { controlOf } from '../simulate/modes.ts';
import type { Hunt } from './hunt.ts';
import { isFree } from './slots.ts';

/** A smaller search, whose minima start a larger one. Its slots are the first of the larger one's. */
export interface Stage {
  hunt: Hunt;
  settles(slot: number): boolean;
}

export function firstStage(hunt: Hunt): Stage | undefined {
  return atOneTemperature(hunt) ?? onEnvelope(hunt);
}

/** All but the temperature law, on the tests that are nearest to room temperature, where constants are quoted. */
function atOneTemperature(hunt: Hunt): Stage | undefined {
  const { models, tests, terms, scales } = hunt;
  const reference = clamp(ROOM_TEMPERATURE, ...scales.temperatures);
  const ranges = tests.map(({ temperature }) => extent(temperature ?? [ROOM_TEMPERATURE]));
  const distances = ranges.map(([low, high]) => Math.max(reference - low, high - reference));
  const [low, high] = ranges[distances.indexOf(Math.min(...distances))];
  const near = tests.filter((_, i) => Math.max(high - ranges[i][0], ranges[i][1] - low) <= SAME_TEMPERATURE);
  if (near.length === 0 || near.length === tests.length) return undefined;

  // The law is what tests at one temperature cannot determine.
  const atOne = { ...scales, temperatures: [low, low] } as const;
  const ranged = models.flatMap(({ parameters }) => parameters.map((parameter) => parameter.search(atOne)));
  const isLaw = terms.slots.map((slot, i) => isFree(slot) && ranged[i].lower === ranged[i].upper);
  if (!isLaw.includes(true)) return undefined;
  const slots = terms.slots.map((slot, i) =>
    isLaw[i] ? { ...slot, lower: slot.start, upper: slot.start } : slot,
  );
  return {
    hunt: { ...hunt, tests: near, terms: { ...terms, slots }, thoroughness: hunt.thoroughness / 2 },
    settles: (slot) => !isLaw[slot],
  };
}

/** The base alone, on the first loadings. */
function onEnvelope(hunt: Hunt): Stage | undefined {
  const { models, terms } = hunt;
  if (isElastic(models) || models[0].kind === 'complete') return undefined;
  const tests = hunt.tests.filter((test) => !isSweep(test)).flatMap(envelopeOf);
  const slots = terms.slots.filter(({ part }) => part === 0);
  if (sum(tests.map(({ stretch, shear }) => (stretch ?? shear ?? []).length)) <= slots.length)
    return undefined;
  return {
    hunt: {
      ...hunt,
      models: [models[0]],
      tests,
      terms: { ...terms, models: terms.models.slice(0, 1), slots },
      thoroughness: hunt.thoroughness / 2,
      from: undefined,
    },
    settles: (slot) => slot < slots.length,
  };
}

/** A bare curve for each side of rest. */
function envelopeOf(test: Test): Test[] {
  const { name, mode, weight } = test;
  const columns = [controlOf(mode).field, 'stretch2', ...loadsOf(withoutRise(test))] as const;
  const bare: Test = { name, mode, weight, ...Object.fromEntries(columns.map((key) => [key, test[key]])) };
  if (mode === 'biaxial') return [bare];
  const rows = [...firstLoading(test, -1).reverse(), ...firstLoading(test, 1)];
  const curve = selectRows(bare, rows);
  return rows.length > 1 && curve.nominalStress?.some((stress) => stress !== 0) ? [curve] : [];
}
