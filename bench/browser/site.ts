import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Page, chromium } from '@playwright/test';
import { drop, fitState, startServer } from '../../e2e/workbench.ts';
import config from '../../playwright.config.ts';
import type { Test } from '../../src/core/data/test.ts';
import type { StandardMode } from '../../src/core/simulate/modes.ts';
import { ELASTIC, FILLED, cycles, measured, ramp } from '../synthetic.ts';

const PATIENCE_MS = 600_000;

export interface Site {
  /** The built site in a fresh profile. `prepare` runs before it loads. */
  open(prepare?: (page: Page) => Promise<unknown>): Promise<Page>;
  /** Writes a file to drop, and gives its path. */
  write(name: string, content: string): string;
  /** The path of a synthetic test of `ELASTIC` with so many rows. */
  ramp(mode: StandardMode, rows: number): string;
  /** The path of synthetic cycles of `FILLED` that last so many seconds. */
  cycles(rows: number, duration: number): string;
}

/** Runs `work` against the product's own server, in the Chromium of the browser tests. */
export async function withSite<Result>(work: (site: Site) => Promise<Result>): Promise<Result> {
  const { launchOptions, viewport, serviceWorkers } = config.use ?? {};
  const browser = await chromium.launch(launchOptions);
  const server = await startServer();
  const folder = mkdtempSync(join(tmpdir(), 'elastofit-'));
  const write = (name: string, content: string): string => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  try {
    return await work({
      async open(prepare) {
        const page = await browser.newPage({ viewport, serviceWorkers });
        page.setDefaultTimeout(PATIENCE_MS);
        await prepare?.(page);
        await page.goto(server.url);
        return page;
      },
      write,
      ramp: (mode, rows) => write(`synthetic-${mode}.csv`, csvOf(measured(ELASTIC, ramp(mode, rows)))),
      cycles: (rows, duration) =>
        write(`synthetic-uniaxial-${duration}s.csv`, csvOf(measured(FILLED, cycles(rows, duration)))),
    });
  } finally {
    server.stop();
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

function csvOf({ time, stretch = [], nominalStress = [] }: Test): string {
  const lines = stretch.map(
    (value, row) => `${time ? `${time[row]},` : ''}${value.toFixed(7)},${nominalStress[row].toFixed(5)}\n`,
  );
  return `${time ? 'time (s),' : ''}stretch,nominal stress (MPa)\n${lines.join('')}`;
}

export function drawn(page: Page): Promise<void> {
  return page.locator('.js-plotly-plot .trace').first().waitFor({ state: 'attached' });
}

/** Drops files, and waits until their recommendation is drawn. */
export async function fitFiles(page: Page, files: string[]): Promise<void> {
  await drop(page, files);
  await fitState(page).getByText('recommended').waitFor();
  await drawn(page);
}
