import { expect, test } from './fixture';
import { choose, field, figure, figureValue } from './walks';

async function open(page, request, name) {
  const { studies } = await (await request.post('/api/v1/examples')).json();
  await page.goto(`/studies/${studies.find((study) => study.name.startsWith(name)).id}`);
}

test('curves over capacity, load and a trend, with the best size', async ({ page, request }) => {
  await open(page, request, 'The best battery size');
  await page.getByRole('button', { name: 'Edit a copy' }).click();
  const best = page.getByRole('region', { name: 'Best size' });
  await field(page, 'Battery price (EUR/kWh)').fill('50');
  await expect(best).toContainText(/The best size is [\d.]+ kWh, paid back in/);
  await expect(page.getByRole('note', { name: 'Warnings' })).toContainText('stand for the whole year');
  await expect(page.getByRole('table', { name: 'Breakpoints' })).toContainText('Slope above');
  await field(page, 'Battery price (EUR/kWh)').fill('50000');
  await expect(best).toContainText('No size from 0 to 20 kWh pays');

  for (const [choice, slider] of [
    ['The size of the load', 'Load factor s'],
    ['A trend in load and price', 'Trend x'],
  ]) {
    await choose(page, 'Cost against', choice);
    await page.getByRole('slider', { name: slider }).press('Home');
    const least = await figureValue(page, 'Cost at the point');
    await page.getByRole('slider', { name: slider }).press('End');
    expect(await figureValue(page, 'Cost at the point')).toBeGreaterThan(least);
    await expect(figure(page, 'Largest formula error')).toContainText('< 10⁻⁹');
  }
});

test('a map shows in the transformed plane, and a comparison leads to the best size', async ({
  page,
  request,
}) => {
  await open(page, request, 'Cost map with the parameters of Wei');
  await page.getByRole('switch', { name: /Transformed plane/ }).check();
  const plane = page.getByRole('img', { name: 'Regions over 1/k and λ/k' });
  const { width } = await plane.boundingBox();
  await plane.hover({ position: { x: width - 19, y: 10 } });
  const least = (await page.getByText(/is cut off/).innerText()).match(/k below ([\d.]+)/)[1];
  const k = (await figure(page, 'Cost at the point').innerText()).match(/k = ([\d.]+)/)[1];
  expect(Number(k)).toBeCloseTo(Number(least), 1);

  await open(page, request, 'Three tariffs');
  await page.getByRole('button', { name: 'Open the exact curve' }).click();
  await expect(page.getByRole('region', { name: 'Best size' })).toBeVisible({ timeout: 60_000 });
  await expect(page.getByText('stand for the whole year')).toBeHidden();
});

test('a price curve starts with a period that applies in the window', async ({ page, request }) => {
  await open(page, request, 'The best battery size');
  const hours = { from: '17:00', to: '21:00' };
  const periods = [
    { name: 'September', ...hours, price: 0.9, months: [9] },
    { name: 'Evening', ...hours, price: 0.4 },
  ];
  const data = { name: 'Seasons', tariff: { price: 0.2, periods } };
  await expect(await request.post('/api/v1/tariffs', { data })).toBeOK();
  await page.getByRole('button', { name: 'Edit a copy' }).click();
  await page.getByRole('button', { name: /stored tariff/ }).click();
  await page.getByRole('menuitem', { name: 'Seasons' }).click();
  await choose(page, 'Cost against', 'A price');
  await expect(page.getByRole('slider', { name: 'Price λ in Evening' })).toBeVisible();
});
