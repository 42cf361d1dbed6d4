// What the speed of the page rests on, as far as it is no timing.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { readTests, simulate } from '../src/index.ts';
import { fileAt } from '../test/measured-data.ts';
import { limitWorkers, runComparison, watchScripts } from './probes.ts';
import {
  drop,
  exportMaterial,
  fitState,
  openExample,
  plotted,
  test,
  traceNamed,
  typeValue,
  verdicts,
} from './workbench.ts';

test('the first load is at most 250 kB of script, without Plotly, KaTeX or the workbook reader', async ({
  page,
}) => {
  const fetched = watchScripts(page);
  await page.reload({ waitUntil: 'networkidle' });
  await expect(page.getByRole('button', { name: 'Choose files' })).toBeVisible();
  const scripts = await fetched();
  expect(scripts.length).toBeGreaterThan(0);
  expect(scripts.reduce((total, { bytes }) => total + bytes, 0)).toBeLessThanOrEqual(250_000);
  expect(scripts.map(({ url }) => url).join()).not.toMatch(/plotly|Equation|katex|workbook/);
});

test('Plotly loads while the user is still choosing files', async ({ page }) => {
  const [chooser, request] = [page.waitForEvent('filechooser'), page.waitForRequest(/plotly/)];
  await page.getByRole('button', { name: 'Choose files' }).click();
  await chooser;
  expect(await (await (await request).response()).text()).toMatch(/^\/\/# allFunctionsCalledOnLoad\n/);
});

test('many tests all get their cards, and a wide ranking shows the rest of its rows on request', async ({
  page,
  write,
}) => {
  const paths = ['uniaxial', 'pure-shear', 'equibiaxial'].flatMap((mode) =>
    [...'abcdefg'].map((letter) =>
      write(`${mode}-${letter}.csv`, readFileSync(`examples/three-modes/synthetic-${mode}.csv`)),
    ),
  );
  await drop(page, paths);
  await expect(page.getByRole('region', { name: 'Tests' }).getByRole('listitem')).toHaveCount(21);
  const validating = page.getByRole('listitem', { name: 'equibiaxial-g.csv' });
  await validating.getByLabel('Use').selectOption('validate');
  await expect(fitState(page)).toHaveText('recommended');

  await page.getByRole('tab', { name: 'Compare' }).click();
  await page.getByRole('button', { name: 'Fit every model' }).click();
  const verdict = page.getByText(/is the best of \d+ candidates/).first();
  await expect(page.getByRole('tabpanel')).toContainText('is the best of', { timeout: 100_000 });
  const total = Number(/best of (\d+)/.exec(await verdict.innerText())[1]);
  const rows = page.getByRole('region', { name: 'Ranking' }).locator('tbody tr');
  expect(await rows.count()).toBeLessThan(total);
  await page.getByRole('button', { name: `Show all ${total} models` }).click();
  await expect(rows).toHaveCount(total);

  // The validating test is a copy of the last fitted one, so a worker must find the error that the fit did.
  for (const cells of [rows.first(), rows.last()].map((row) => row.getByRole('cell'))) {
    await expect(cells.last()).toHaveText(/\d %/);
    await expect(cells.nth(3)).toHaveText(await cells.last().innerText());
  }
});

test('Compare gives every digit alike with one worker and with two', async ({ browser, url }) => {
  const rankings = [];
  for (const workers of [1, 2]) {
    const page = await browser.newPage();
    await limitWorkers(page, workers);
    await page.goto(url);
    await openExample(page, '65 IRHD');
    // A solver's models are fewer, which keeps this quick.
    await page.getByText('Fit options').click();
    await page.getByLabel('Target solver').selectOption('abaqus');
    await expect(fitState(page)).toHaveText('recommended');
    rankings.push((await runComparison(page)).ranking);
    // The comparison takes over the workers of the fit.
    expect(page.workers().filter((worker) => worker.url().includes('job-worker'))).toHaveLength(workers);
    await page.close();
  }
  expect(JSON.parse(rankings[0]).candidates.length).toBeGreaterThan(8);
  expect(rankings[1]).toBe(rankings[0]);
});

test('a slow material is run in a worker, and its old error never passes for the new one', async ({
  page,
}) => {
  await openExample(page, 'Rate dependence');
  await page.getByRole('button', { name: 'Change the viscous model' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Bergstr/ })
    .first()
    .click();
  await expect(page.getByRole('region', { name: /^Bergstr/ })).toBeVisible({ timeout: 100_000 });
  await expect(verdicts(page)).toContainText(/Error \d/);
  const names = async () => (await plotted(page)).data.map(({ name }) => name);
  await expect.poll(names).toContain('synthetic-uniaxial-rate-1.csv, model, band');
  const error = async () => /Error [\d.]+ %/.exec(await verdicts(page).innerText())?.[0];
  const fitted = await error();

  await typeValue(page, 'C10 value', '2');
  expect(await error()).not.toBe(fitted);
  await expect(verdicts(page)).toContainText(/Error \d/);
  expect(await error()).not.toBe(fitted);

  const { material } = (await exportMaterial(page)).file;
  const [{ test: record }] = await readTests(...fileAt('examples/rates/synthetic-uniaxial-rate-1.csv'));
  const curve = await traceNamed(page, 'synthetic-uniaxial-rate-1.csv, model');
  expect(curve.y.at(-1)).toBeCloseTo(simulate(material, record).nominalStress.at(-1), 9);
});
