import { isTimedCurve, timeEffects } from '../../../core/analysis/time-effects.ts';
import type { Test } from '../../../core/data/test.ts';
import { extent } from '../../../core/math/arrays.ts';
import { oncePer } from '../../../core/once.ts';
import { deriveAheadOfTests } from '../../store/ahead.ts';

/** Worked out once for each test, since the tabs ask at every move of a slider. */
export const effectsOf = oncePer(timeEffects);
deriveAheadOfTests((test) => isTimedCurve(test) && effectsOf(test));

/** Whether the tests show relaxation, creep or clearly different rates. */
export function showTime(tests: readonly Test[]): boolean {
  const effects = tests.filter(isTimedCurve).map(effectsOf);
  const [slowest, fastest] = extent(effects.flatMap(({ rates }) => rates));
  return effects.some(({ settles }) => settles) || fastest > 1.9 * slowest;
}
