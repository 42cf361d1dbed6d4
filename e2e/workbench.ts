import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { type Locator, type Page, test as base, expect } from '@playwright/test';

/** Starts the built CLI's own server on a free port. */
export async function startServer() {
  const server = spawn(process.execPath, ['dist/node/cli/main.js', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output] = await once(server.stdout, 'data');
  return { url: /http:\S+/.exec(String(output))[0], stop: () => server.kill() };
}

/** Every test also proves that the page stays on its own origin, raises no error and shows no NaN. */
export const test = base.extend<
  { write: (name: string, content: string | Uint8Array) => string },
  { url: string }
>({
  url: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await startServer();
      await use(server.url);
      server.stop();
    },
    { scope: 'worker' },
  ],
  page: async ({ page, context, url }, use) => {
    const faults = [];
    context.on('request', (request) => {
      const address = new URL(request.url());
      if (address.protocol !== 'data:' && address.origin !== new URL(url).origin)
        faults.push(`request to ${address}`);
    });
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await page.goto(url);
    await use(page);
    expect(await page.locator('body').innerText()).not.toMatch(/NaN|Infinity|undefined|Something went wrong/);
    expect(faults).toEqual([]);
  },
  // eslint-disable-next-line no-empty-pattern -- as above
  write: async ({}, use, info) => {
    await use((name, content) => {
      const path = info.outputPath(name);
      writeFileSync(path, content);
      return path;
    });
  },
});

/** A drag from the desktop, through the browser's own input handling. */
export async function drop(page: Page, files: string[]) {
  await page.getByRole('heading', { name: 'Elastofit' }).waitFor();
  const devtools = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devtools.send('Input.dispatchDragEvent', {
      type,
      x: 600,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
  await devtools.detach();
}

export function fitState(page: Page) {
  return page.getByRole('region', { name: 'Material', exact: true }).getByRole('status');
}

export async function openExample(page: Page, name: string) {
  await page.getByRole('button', { name }).click();
  await expect(fitState(page)).toHaveText('recommended');
}

export async function chooseModel(page: Page, name: string) {
  await page.getByRole('button', { name: 'Change the hyperelastic model' }).click();
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  await expect(page.getByRole('region', { name, exact: true })).toBeVisible();
  await expect(fitState(page)).toHaveText('fitted');
}

export async function typeValue(page: Page, label: string, text: string) {
  await page.getByRole('textbox', { name: label, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

/** Drags a slider's thumb with the mouse to a share of its track. */
export async function dragSlider(page: Page, name: string, to: number) {
  const { xAt, share, y } = await trackOf(page.getByRole('slider', { name, exact: true }));
  await page.mouse.move(xAt(share), y);
  await page.mouse.down();
  await page.mouse.move(xAt(to), y, { steps: 8 });
  await page.mouse.up();
}

/** Where the thumb of a slider is at each share of its way, and the share that it stands at. */
async function trackOf(slider: Locator) {
  const { x, y, width, height } = await slider.boundingBox();
  const share = await slider.evaluate((input: HTMLInputElement) => input.valueAsNumber / Number(input.max));
  return { xAt: (at: number) => x + 8 + at * (width - 16), share, y: y + height / 2 };
}

/** Presses the mouse on the thumb. The function moves it to so many pixels from there. */
export async function holdThumb(page: Page, slider: Locator) {
  // The equation above the sliders moves them as it arrives.
  await page.locator('.equation .katex').first().waitFor();
  await page.evaluate(() => document.fonts.ready);
  await slider.scrollIntoViewIfNeeded();
  const { xAt, share, y } = await trackOf(slider);
  const moveTo = (pixels: number) => page.mouse.move(xAt(share) + pixels, y);
  await moveTo(0);
  await page.mouse.down();
  return moveTo;
}

/** What Plotly holds once a slow material has been run and the pending frame is drawn. */
export async function plotted(page: Page) {
  await page.locator('.js-plotly-plot').waitFor();
  await expect(page.locator('[role=tabpanel][aria-busy=true]')).toHaveCount(0);
  return page.evaluate(async () => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    return JSON.parse(
      JSON.stringify(document.querySelector('.js-plotly-plot'), [
        'data',
        'layout',
        'shapes',
        'x0',
        'x1',
        'name',
        'type',
        'x',
        'y',
        'z',
      ]),
    );
  });
}

export async function traceNamed(page: Page, name: string) {
  return (await plotted(page)).data.find((trace) => trace.name === name);
}

export async function exportMaterial(page: Page) {
  await page.getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download JSON' }).click();
  const text = readFileSync(await (await download).path(), 'utf8');
  await page.getByRole('button', { name: 'Close' }).click();
  return { text, file: JSON.parse(text) };
}

export function verdicts(page: Page) {
  return page.getByLabel('Verdicts');
}
