// Fits the largest member of every family to 1,000 synthetic rows, with the default settings. The slowest of a kind is then timed again.
import type { Test } from '../src/core/data/test.ts';
import { InputError, attempt } from '../src/core/errors.ts';
import { compose, dependsOnTemperature, isElastic } from '../src/core/models/material.ts';
import { KINDS, MODELS } from '../src/core/models/registry.ts';
import type { Model } from '../src/core/models/types.ts';
import { STANDARD_MODES } from '../src/core/simulate/modes.ts';
import { fit } from '../src/index.ts';
import { type Figure, H, inH, leastOf, timed } from './measure.ts';
import { ELASTIC, FILLED, cycles, measured, ramp } from './synthetic.ts';

const ROWS = 1000;
const SHIFT = { model: 'wlf', parameters: { C1: 6, C2: 120, Tref: 296 } };

/** The model alone if it can stand so, and otherwise on the first base that it takes. */
function materialWith({ id, kind }: Model): string[] {
  const bases = [[], ...['ogden-2', ...MODELS.map((model) => model.id)].map((base) => [base])];
  const choices = bases.map((base) => [...base, id, ...(kind === 'thermal' ? ['prony-2'] : [])]);
  return choices.find((ids) => !(attempt(() => compose(ids)) instanceof InputError)) ?? [id];
}

function testsFor(ids: string[]): Test[] {
  const models = compose(ids);
  if (isElastic(models))
    return STANDARD_MODES.map((mode) => measured(ELASTIC, ramp(mode, Math.ceil(ROWS / 3))));
  if (!dependsOnTemperature(models)) return [20, 400].map((time) => measured(FILLED, cycles(ROWS / 2, time)));
  return [20, 400].flatMap((time) =>
    [296, 326].map((kelvin) => {
      const history = cycles(ROWS / 4, time);
      return measured([...FILLED, SHIFT], { ...history, temperature: history.time.map(() => kelvin) });
    }),
  );
}

export function slowest(): Figure[] {
  const largest = [...new Map(MODELS.map((model) => [model.family, model])).values()];
  return KINDS.map((kind) => {
    const times = largest
      .filter((model) => model.kind === kind)
      .map(materialWith)
      .map((ids) => {
        const [model, tests] = [ids.join('+'), testsFor(ids)];
        const run = (): unknown => attempt(() => fit(tests, { model }));
        const { ms, result } = timed(run);
        if (result instanceof InputError) console.log(`${model} is refused: ${result.message}`);
        return { model, ms, run };
      });
    const { model, run } = times.reduce((a, b) => (b.ms > a.ms ? b : a));
    const ms = leastOf(() => timed(run).ms);
    return {
      work: `The slowest of ${times.length} ${kind} families, ${model}`,
      measured: inH(ms),
      target: '500 H',
      holds: ms <= 500 * H(),
    };
  });
}
