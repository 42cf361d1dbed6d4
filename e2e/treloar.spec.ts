import { expect } from '@playwright/test';
import { fit, readTests, simulate } from '../src/index.ts';
import { WHY_SKIPPED, dataFiles, dataIsMissing, fileAt } from '../test/measured-data.ts';
import {
  chooseModel,
  dragSlider,
  drop,
  exportMaterial,
  fitState,
  plotted,
  test,
  traceNamed,
  verdicts,
} from './workbench.ts';

test.skip(dataIsMissing, WHY_SKIPPED);

test.beforeEach(async ({ page }) => {
  await drop(page, dataFiles('treloar-1944'));
  await expect(fitState(page)).toHaveText('recommended');
});

test('a drop gives a verdict and a fit, a slider moves the curve, and the export reproduces it', async ({
  page,
}) => {
  await expect(verdicts(page)).toContainText('Data marginal (passing)');
  await expect(verdicts(page)).toContainText(/Error 2\.\d % · R² 0\.99/);
  const fitted = await traceNamed(page, 'uniaxial.csv, model');

  await dragSlider(page, 'Gc', 0.7);
  await expect(verdicts(page)).not.toContainText('R² 0.99');
  expect((await traceNamed(page, 'uniaxial.csv, model')).y.at(-1)).toBeGreaterThan(1.2 * fitted.y.at(-1));

  const { file } = await exportMaterial(page);
  for (const mode of ['uniaxial', 'pure-shear', 'equibiaxial'] as const) {
    const { x, y } = await traceNamed(page, `${mode}.csv, model`);
    expect(x.length).toBeGreaterThan(20);
    expect(simulate(file.material, { mode, stretch: x }).nominalStress).toEqual(
      y.map((stress) => expect.closeTo(stress, 10)),
    );
  }
  expect(file.fit.objective).toBeNull();
});

test('with two modes swapped the verdict is implausible, and the fit still runs', async ({ page }) => {
  const modeOf = (name) => page.getByRole('listitem', { name, exact: true }).getByLabel('Mode');
  await modeOf('uniaxial.csv').selectOption('equibiaxial');
  await modeOf('equibiaxial.csv').selectOption('uniaxial');
  await expect(page.getByRole('tabpanel')).toContainText('uniaxial and equibiaxial modes are swapped');
  await expect(fitState(page)).toHaveText('recommended');

  await verdicts(page).getByRole('button', { name: 'Data implausible' }).click();
  const { shapes } = (await plotted(page)).layout;
  expect(Math.max(...shapes.map(({ x0, x1 }) => x1 - x0))).toBeGreaterThan(3);
  expect((await exportMaterial(page)).file.warnings[0]).toContain('The data are implausible');
});

test('the workers give the constants that the library gives', async ({ page }) => {
  await chooseModel(page, 'Ogden, 3 terms');
  expect(page.workers().length).toBeGreaterThan(1);
  const readings = await Promise.all(dataFiles('treloar-1944').map((path) => readTests(...fileAt(path))));
  const [expected] = fit(
    readings.flat().map((reading) => reading.test),
    { model: 'ogden-3' },
  ).material;
  const [{ parameters }] = (await exportMaterial(page)).file.material;
  for (const [name, value] of Object.entries(expected.parameters))
    expect(parameters[name] / value).toBeCloseTo(1, 4);
});

test('the verdict of Compare names the doubt that marks its winner', async ({ page }) => {
  await page.getByRole('tab', { name: 'Compare' }).click();
  await page.getByRole('button', { name: 'Fit every model' }).click();
  const verdict = page.getByRole('tabpanel').getByText('Ogden, 4 terms is the best of');
  await expect(verdict).toContainText('However, the tests do not pin its constants down.', {
    timeout: 100_000,
  });
  await expect(verdict).toHaveClass(/caution/);
  const dotOf = (name) => page.getByTitle(`Use ${name}`, { exact: true }).getByRole('img');
  await expect(dotOf('Ogden, 4 terms')).toHaveAccessibleName('The tests do not pin its constants down.');
  await expect(dotOf('Alexander')).toHaveCount(0);
});
