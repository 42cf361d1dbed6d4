import { expect } from '@playwright/test';
import { expectAccessible } from './accessible.ts';
import {
  chooseModel,
  dragSlider,
  drop,
  exportMaterial,
  fitState,
  openExample,
  test,
  traceNamed,
  typeValue,
} from './workbench.ts';

const tab = (page, name) => page.getByRole('tab', { name }).click();
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

test('Compare fills its table as results arrive, sorts it, and hands over a material', async ({ page }) => {
  await openExample(page, 'Three modes');
  await tab(page, 'Compare');
  await press(page, 'Fit every model');
  const rows = page.getByRole('region', { name: 'Ranking' }).locator('tbody tr');
  await rows.first().waitFor();
  expect(await rows.count()).toBeLessThan(50);
  await expect(page.getByRole('tabpanel')).toContainText(/is the best of 5\d candidates/, {
    timeout: 100_000,
  });
  await expectAccessible(page, 'the ranking', '.view');

  await press(page, 'Units');
  await press(page, 'Per cent');
  await page.keyboard.press('Escape');
  await expect(rows.filter({ hasText: 'Neo-Hooke' }).getByRole('cell').nth(4)).toHaveText('> 900 %');

  await press(page, 'Const.');
  await expect(rows.first().getByRole('cell').nth(1)).toHaveText('1');
  await press(page, 'Carroll');
  const { file } = await exportMaterial(page);
  expect([file.material[0].model, file.fit.uncertainty.parameters.length]).toEqual(['carroll', 3]);

  await press(page, 'Cross-validation');
  await page.getByRole('button', { name: /Cross-validate \d/ }).click();
  await expect(page.getByRole('row', { name: /^uniaxial only/ })).toContainText(/% \/ [\d.]+ %/, {
    timeout: 100_000,
  });
  const failed = page.getByRole('cell', { name: 'fails' });
  await page.getByText(new RegExp(`^Why ${await failed.count()} fits? failed`)).press('Enter');
  await expect(page.getByText(await failed.first().getAttribute('title')).first()).toBeVisible();
  await expectAccessible(page, 'the cross-validation', '.view');

  await page
    .getByRole('listitem', { name: 'synthetic-uniaxial.csv' })
    .getByLabel('Use')
    .selectOption('hidden');
  await expect(page.getByRole('region', { name: 'Cross-validation' })).toBeHidden();
});

test('a typed formula points at its errors, fits, has sliders and comes back from its file', async ({
  page,
  write,
}) => {
  await openExample(page, 'Three modes');
  await chooseModel(page, 'Gent');
  const builtIn = (await exportMaterial(page)).file.material[0].parameters;
  await press(page, 'Change the hyperelastic model');
  await press(page, 'Own formula');
  const editor = page.getByRole('textbox', { name: 'Strain energy' });
  await editor.fill('mu*(I1 - 3) <b>');
  await expect(page.locator('mark')).toHaveText('<');
  await expect(page.getByRole('alert')).toContainText('character 13');
  await editor.fill('-mu*Jm/2*ln(1 - (I1 - 3)/Jm)');
  await press(page, 'Use this formula');
  await expect(page.getByRole('region', { name: 'Own formula' })).toBeVisible();

  const { text, file } = await exportMaterial(page);
  expect(file.material[0].parameters).toEqual({
    mu: expect.closeTo(builtIn.mu, 5),
    Jm: expect.closeTo(builtIn.Jm, 3),
  });
  const curve = async () => (await traceNamed(page, 'synthetic-uniaxial.csv, model')).y.at(-1);
  const fitted = await curve();
  await dragSlider(page, 'Jm', 0.9);
  expect(await curve()).toBeLessThan(0.9 * fitted);
  await drop(page, [write('typed.json', text)]);
  await expect.poll(curve).toBe(fitted);
});

test('the page shows what stability costs, the limits, the intervals and the bands', async ({ page }) => {
  await openExample(page, '65 IRHD');
  await chooseModel(page, 'Polynomial, order 2');
  const { x, y } = await traceNamed(page, 'pure shear, predicted, band');
  expect(y[x.length / 2 - 1]).toBeGreaterThan(y[x.length / 2]);
  await tab(page, 'Trust');
  await expect(page.getByRole('tabpanel')).toContainText('The error shown goes from 1.4 % to 5.7 %');
  await expect(page.getByRole('table', { name: 'Stability limits' })).toContainText('unstable from');
  await expect(page.getByRole('region', { name: 'Uncertainty' })).toContainText(/\d to -?\d/);
});

test("a component's cloud shows what the tests cover, and the fit narrows to it", async ({ page, write }) => {
  await openExample(page, 'Three modes');
  await drop(page, [write('boot.csv', 'l1,l2\n1.2,0.95\n1.5,0.9\n2,0.8\n')]);
  const verdict = page.getByRole('tabpanel').getByRole('status');
  await expect(verdict).toContainText(/enclose 100 % of 3 states.*uniaxial and pure shear, to 2\d %/);
  await press(page, 'Refit on those');
  await expect(page.getByRole('listitem', { name: 'synthetic-uniaxial.csv' })).toContainText('Cut at');
  await expect(
    page.getByRole('listitem', { name: 'synthetic-equibiaxial.csv' }).getByLabel('Use'),
  ).toHaveValue('validate');
  await expect(fitState(page)).toHaveText('recommended');
  await expect(verdict).toContainText('enclose 100 %');

  await page.getByRole('tabpanel').getByRole('button', { name: 'Remove' }).click();
  await typeValue(page, 'λ₁ of the worst state', '2');
  await typeValue(page, 'λ₂ of the worst state', '1.5');
  await expect(verdict).toContainText(/enclose 0 %.*equibiaxial/);
});

test('without tests, a material comes from published constants or a hardness', async ({ page }) => {
  await page.getByRole('button', { name: /Start from a model/ }).click();
  await press(page, 'Published constants');
  await press(page, 'Yeoh: Natural rubber, 65 IRHD');
  await expect(page.getByRole('textbox', { name: 'C10 value' })).toHaveValue('0.6803');

  await press(page, 'Change the hyperelastic model');
  await press(page, 'From hardness');
  await typeValue(page, 'Hardness', '54.3');
  await press(page, 'Use the estimate');
  await expect(page.getByRole('textbox', { name: 'C10 value' })).toHaveValue('0.39');
});

test('a test with its lateral stretch gets a Mooney plot and a check of its volume', async ({
  page,
  write,
}) => {
  const rows = [1, 1.5, 2, 3, 4].map((l) => [l, l ** -0.45, (l - l ** -2) * (0.8 + 0.2 / l)].join());
  await drop(page, [
    write('uniaxial.csv', `stretch,lateral stretch,nominal stress (MPa)\n${rows.join('\n')}`),
  ]);
  await tab(page, 'Data check');
  await press(page, 'Mooney plot');
  await expect(page.getByRole('tabpanel')).toContainText('C10 = 0.4 MPa and C01 = 0.1 MPa');
  await press(page, 'Incompressibility');
  await expect(page.getByRole('tabpanel')).toContainText(
    'changes its volume: the ratio is 1.15 at stretch 4',
  );
  await typeValue(page, 'Error of the lateral stretch', '0.1');
  await expect(page.getByRole('tabpanel')).toContainText('keeps its volume');
});

test('the ranking shows a long name whole, by wrapping it', async ({ page }) => {
  await openExample(page, 'Mullins effect');
  await tab(page, 'Compare');
  await press(page, 'Fit every model');
  const names = page.getByRole('region', { name: 'Ranking' }).locator('tbody button');
  const long = names.filter({ hasText: /^.{45}/ }).first();
  await expect(async () => {
    const { lines, hidden } = await long.evaluate((button) => {
      const text = document.createRange();
      text.selectNodeContents(button.firstChild);
      const [whole, box] = [text, button].map((own) => own.getBoundingClientRect());
      return {
        lines: text.getClientRects().length,
        hidden: Math.max(whole.right - box.right, whole.bottom - box.bottom),
      };
    });
    expect(lines).toBeGreaterThan(1);
    expect(hidden).toBeLessThan(1);
  }).toPass({ timeout: 60_000 });
});

test('the recommendation and Compare say when even the best fit is poor', async ({ page, write }) => {
  // The second curve is three times the first, so no material comes near both.
  const files = [1, 3].map((modulus) => {
    const rows = [1, 1.2, 1.5, 2, 2.5, 3, 3.5, 4].map((l) => `${l},${modulus * (l - l ** -2)}`);
    return write(`synthetic-uniaxial-${modulus}.csv`, `stretch,nominal stress (MPa)\n${rows.join('\n')}`);
  });
  await drop(page, files);
  await expect(
    page.getByRole('region', { name: 'Material', exact: true }).getByText('but fits poorly'),
  ).toBeVisible();
  await tab(page, 'Compare');
  await press(page, 'Fit every model');
  const verdict = page.getByRole('tabpanel').getByText('is the best of');
  await expect(verdict).toContainText('but fits poorly', { timeout: 100_000 });
  await expect(verdict).toHaveClass(/\bbad\b/);
});
