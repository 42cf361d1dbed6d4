import { expect, test } from 'vitest';
import { stepInBox } from './step.ts';

const DAMPING = 1e-13;

/** The step from the origin. Each row is the slopes and then the residual; the rows from `oneSidedFrom` on are inequalities. */
function step(rows, { lower = [-9, -9], upper = [9, 9], oneSidedFrom = Infinity, scales = [1, 1] } = {}) {
  const [first, second, residuals] = [0, 1, 2].map((k) => Float64Array.from(rows, (row) => row[k]));
  const box = { lower: Float64Array.from(lower), upper: Float64Array.from(upper) };
  const linear = { columns: [first, second], residuals, oneSidedFrom };
  return [...stepInBox(linear, new Float64Array(2), box, [0, 1], Float64Array.from(scales), DAMPING)];
}

const near = (...values) => values.map((value) => expect.closeTo(value, 9));

/** x = 2 and y = x. */
const COUPLED = [
  [1, 0, -2],
  [-1, 1, 0],
];

test('a free step solves the linear problem, whatever the scales', () => {
  expect(step(COUPLED)).toEqual(near(2, 2));
  expect(step(COUPLED, { scales: [5, 0.1] })).toEqual(near(2, 2));
});

test('the variable that meets its wall first stops there, and the other one follows it', () => {
  expect(step(COUPLED, { upper: [1, 1.5] })).toEqual(near(1, 1));
  expect(step(COUPLED, { upper: [1.8, 1] })).toEqual(near(1.5, 1));
});

test('an inequality counts if the step breaks it, and not if the step mends it', () => {
  const withRow = (row) => step([...COUPLED, row], { oneSidedFrom: 2 });
  // With y <= 1, the least of (x - 2)² + (y - x)² + (y - 1)².
  expect(withRow([0, 1, -1])).toEqual(near(5 / 3, 4 / 3));
  // y >= 1 is broken at the start only.
  expect(withRow([0, -1, 1])).toEqual(near(2, 2));
});
