import type { Row } from '../measure.ts';

/**
 * They measure the site in `dist`, so that must be built first. Playwright is loaded only for them, since it would
 * fill the heap in which the other rows are timed.
 */
export const BROWSER_ROWS: Record<string, Row> = {
  compare: async () => (await import('./compare.ts')).compare(),
  slider: async () => (await import('./slider.ts')).slider(),
  tasks: async () => (await import('./tasks.ts')).tasks(),
  'first-load': async () => (await import('./first-load.ts')).firstLoad(),
};
