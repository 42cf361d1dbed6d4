import type { Candidate } from './candidate.ts';

export const UNSTABLE = 'it is unstable within the tested range';
export const OUT_OF_ORDER = 'it breaks the order of the modes';

/** All that the ranking holds against a candidate, as clauses, the weightiest first. */
export function doubtsOf(candidate: Candidate): string[] {
  const { safe, sound, runaway, stable, bowl, orderFault, cornered, loose } = candidate;
  return [
    !safe && 'one mode cannot fix how it behaves in the others',
    !sound && 'its constants are undetermined, cancel each other or are too many for the points',
    runaway && 'its stress runs away in one mode',
    stable ? !bowl && 'its energy falls just beyond the tests' : UNSTABLE,
    orderFault?.gross && OUT_OF_ORDER,
    cornered && 'a bound sets one of its constants',
    loose && 'the tests do not pin its constants down',
  ].filter((clause) => typeof clause === 'string');
}
