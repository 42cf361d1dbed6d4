import { once } from '../../core/once.ts';

export const loadPlotly = once(async () => (await import('plotly.js-cartesian-dist-min')).default);

/** Plotly holds up the page while it loads, which goes unnoticed as long as the user is still bringing files. */
export function expectPlots(): void {
  // The first plot reports a failure.
  loadPlotly().catch(() => undefined);
}
