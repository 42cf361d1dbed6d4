import { expect, test } from 'vitest';
import { part, threeModes } from '../../../test/helpers.ts';
import { FIT_CANDIDATE } from './candidate.ts';
import { doubtsOf } from './doubts.ts';
import { reasons } from './reasons.ts';
import { settingsFrom } from './settings.ts';

const tests = threeModes([part('neo-hooke', { C10: 0.5 })]);
const settings = settingsFrom({});
const blameless = FIT_CANDIDATE.run({ ...settings, tests, models: ['neo-hooke'] });

const winner = (faults) => ({ ...blameless, name: 'Winner', error: 0.04, constants: 3, ...faults });
const rival = (faults) => ({ ...blameless, name: 'Rival', error: 0.02, constants: 5, ...faults });
const verdict = (...candidates) => reasons(candidates, tests, settings);

const FAULTS = [
  [{ safe: false }, 'one mode cannot fix'],
  [{ sound: false }, 'cancel each other'],
  [{ runaway: true }, 'runs away'],
  [{ stable: false }, 'is unstable'],
  [{ bowl: false }, 'energy falls'],
  [{ orderFault: { gross: true } }, 'breaks the order'],
  [{ cornered: true }, 'a bound sets'],
  [{ loose: true }, 'do not pin its constants down'],
];

test('a winner without faults draws no doubt', () => {
  expect(doubtsOf(blameless)).toEqual([]);
  expect(verdict(winner())).toMatch(/it keeps the order of the modes\.$/);
});

test.each(FAULTS)('a winner with %j is said to have it, once', (fault, words) => {
  expect(verdict(winner(fault)).split(words)).toHaveLength(2);
});

test.each(FAULTS)('a closer fit loses by %j, unless the winner shares it', (fault, words) => {
  expect(verdict(winner(), rival(fault)).split('Rival fits closer')[1]).toContain(words);
  expect(verdict(winner(fault), rival(fault))).toContain('(2.0 %), but not by enough for 5 constants.');
});

test('a closer fit loses by the first doubt that is its own', () => {
  expect(verdict(winner({ runaway: true }), rival({ runaway: true, loose: true }))).toContain(
    'However, its stress runs away in one mode. Rival fits closer (2.0 %), but the tests do not pin',
  );
});

test('a closer fit with no more constants is not blamed for their number', () => {
  expect(verdict(winner(), rival({ constants: 3 }))).toContain('but not in the error that is minimised.');
});

test.each([false, true])('a winner is called poor from an error of 15 %% (refitted: %s)', (refitted) => {
  const told = (error) => reasons([winner({ error })], tests, settings, { refitted });
  expect(told(0.149)).not.toContain('fits poorly');
  expect(told(0.15)).toMatch(/^Winner is the best of 1 candidate, but fits poorly: its error is 15 %/);
});

test('the doubts of a screening are not told of the fit that follows it', () => {
  expect(reasons([winner({ loose: true })], tests, settings, { refitted: true })).toBe(verdict(winner()));
});
