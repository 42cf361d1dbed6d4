import { CholeskyDecomposition, LuDecomposition, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { Basis } from '../math/least-squares.ts';
import { once } from '../once.ts';
import { keepWarm, withoutSamples } from '../warm.ts';

/** A problem with more is not kept in memory after its job. */
const MOST_ROWS_KEPT = 5000;

/** These stand in as samples for the libraries' matrices, which are out of reach, and for a basis, which is large. */
const smallSamples = once(() => [
  new Basis(),
  ...[CholeskyDecomposition, LuDecomposition, SingularValueDecomposition].map(
    (Kind) => new Kind(Matrix.eye(2)),
  ),
]);

/** Runs a job on so many rows, and keeps the samples that its compiled code depends on, unless they are large. */
export function runWarm<Result>(rows: number, job: () => Result): Result {
  keepWarm(runWarm, smallSamples());
  return rows > MOST_ROWS_KEPT ? withoutSamples(job) : job();
}
