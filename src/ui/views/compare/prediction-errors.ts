import { useEffect, useMemo } from 'react';
import type { Candidate } from '../../../core/fit/candidate.ts';
import type { ERRORS } from '../../../worker/works/curves.ts';
import { useComputed } from '../../store/computed.ts';
import { testsOf, useTests } from '../../store/derived.ts';
import { tell } from '../../store/screen.ts';

/** A candidate's errors in the validating tests, or undefined while a worker is at them. */
export type PredictionErrors = (candidate: Candidate) => readonly (number | undefined)[] | undefined;

export function usePredictionErrors(candidates: readonly Candidate[]): PredictionErrors {
  const { validating } = useTests();
  const tests = useMemo(() => testsOf(validating), [validating]);
  const asked = useMemo(
    () =>
      tests.length > 0 ? { tests, materials: candidates.map(({ outcome }) => outcome.material) } : undefined,
    [tests, candidates],
  );
  const { input, value, error } = useComputed<typeof ERRORS>('errors', asked);
  useEffect(() => {
    if (error !== undefined) tell(error);
  }, [error]);
  return ({ outcome }) => {
    if (input?.tests !== tests) return undefined;
    return value ? value[input.materials.indexOf(outcome.material)] : [];
  };
}
