import { expect } from '@playwright/test';
import { chooseModel, holdThumb, openExample, plotted, test, typeValue } from './workbench.ts';

/** The lines, points and ticks on the page, and those of a new plot of the same data. */
async function drawings(page) {
  await plotted(page);
  return page.locator('.js-plotly-plot').evaluate(async (plot) => {
    const marks = (root) =>
      [...root.querySelectorAll('.scatterlayer path, .ytick text, .y2tick text, .xtick text')]
        .map((mark) => [mark.getAttribute('d'), mark.getAttribute('transform'), mark.textContent].join())
        .sort();
    const fresh = document.body.appendChild(document.createElement('div'));
    const size = { width: plot.clientWidth, height: plot.clientHeight };
    await Plotly.newPlot(fresh, structuredClone(plot.data), { ...structuredClone(plot.layout), ...size });
    const both = { shown: marks(plot), fresh: marks(fresh) };
    Plotly.purge(fresh);
    fresh.remove();
    return both;
  });
}

const curves = (page) =>
  page.locator('.subplot.xy .js-line').evaluateAll((lines) => lines.map((line) => line.getAttribute('d')));

/** Drags the thumb by each number of pixels, and checks the plot there. */
async function dragAndCheck(page, name, offsets) {
  const moveTo = await holdThumb(page, page.getByRole('slider', { name, exact: true }));
  await page.locator('.js-plotly-plot').evaluate((plot) => {
    window.movedAlone = 0;
    plot.on('plotly_animatingframe', () => window.movedAlone++);
  });
  for (const pixels of offsets) {
    const before = await curves(page);
    await moveTo(pixels);
    await expect.poll(() => curves(page)).not.toEqual(before);
    const { shown, fresh } = await drawings(page);
    expect(shown, `at ${pixels} px`).toEqual(fresh);
  }
  expect(await page.evaluate(() => window.movedAlone)).toBeGreaterThan(1);
}

test('curves that move alone look as a new plot of them would, also hidden or unstable', async ({ page }) => {
  await openExample(page, 'Three modes');
  await chooseModel(page, 'Mooney-Rivlin');
  await typeValue(page, 'C01 value', '-0.01');
  await page.locator('.legendtoggle').first().click();
  await expect(page.locator('.legend .traces').first()).toHaveCSS('opacity', '0.5');
  await dragAndCheck(page, 'C01', [10, 12, 14, 60, 62, -70, -72, -74]);
  await expect(page.locator('.legend')).toContainText('unstable');
  await expect(page.locator('.legend .traces').first()).toHaveCSS('opacity', '0.5');

  const held = await curves(page);
  await page.mouse.up();
  await plotted(page);
  expect(await curves(page)).toEqual(held);
});

test('a drag keeps the zoom of the residuals', async ({ page }) => {
  await openExample(page, 'Mullins effect');
  const range = () => page.locator('.js-plotly-plot').evaluate((plot) => plot.layout.yaxis2.range);
  const whole = await plotted(page).then(range);
  const { x, y, width, height } = await page.locator('.nsewdrag[data-subplot=xy2]').boundingBox();
  await page.mouse.move(x + 0.2 * width, y + 0.2 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.8 * width, y + 0.8 * height, { steps: 4 });
  await page.mouse.up();
  await expect.poll(range).not.toEqual(whole);
  const zoomed = await range();

  await dragAndCheck(page, 'r', [10, 12, 14, 60, 62]);
  await page.mouse.up();
  expect(await plotted(page).then(range)).toEqual(zoomed);
});
