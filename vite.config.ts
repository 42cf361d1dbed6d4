import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { offline } from './scripts/offline.js';

export default defineConfig({
  base: './',
  plugins: [react(), offline()],
  worker: { format: 'es' },
  // Plotly is one large chunk, and is loaded only when there is something to plot.
  build: {
    outDir: 'dist/site',
    chunkSizeWarningLimit: 1600,
    rolldownOptions: {
      output: {
        // With this hint Chromium compiles Plotly while it arrives, and not on the main thread as it runs.
        postBanner: ({ name }) => (name.startsWith('plotly') ? '//# allFunctionsCalledOnLoad' : ''),
      },
    },
  },
  // No result depends on what the core keeps, so the test files share their modules, which take seconds to load.
  test: {
    include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 240_000,
    isolate: false,
    maxWorkers: '100%',
  },
});
