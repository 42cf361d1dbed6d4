import type { Test } from '../../core/data/test.ts';
import { nextTask } from './next-task.ts';
import type { Work } from './work.ts';

type Step = (work: Work) => unknown;

const SLICE_MS = 10;
const steps: Step[] = [];

/** Names something that the panels derive from the work, and that is remembered once it has been asked for. */
export function deriveAhead(step: Step): void {
  steps.push(step);
}

/** The same for what is remembered of each test. */
export function deriveAheadOfTests(derive: (test: Test) => unknown): void {
  deriveAhead(async ({ entries }) => {
    let began = performance.now();
    for (const test of entries.flatMap(({ loaded }) => loaded.test ?? [])) {
      derive(test);
      if (performance.now() - began < SLICE_MS) continue;
      await nextTask();
      began = performance.now();
    }
  });
}

/** Derives all of that for a work that is about to be shown, a task for each, so that showing it only has to draw. */
export async function prepareToShow(work: Work): Promise<void> {
  for (const step of steps) {
    await nextTask();
    try {
      await step(work);
    } catch {
      // The panel that asks again meets the same fault, and shows it.
    }
  }
  await nextTask();
}
