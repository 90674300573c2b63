import { expect, test } from './fixture';
import { choose, downloaded, field, figure, figureValue, goTo, upload } from './walks';

test('from an upload to a schedule and a cost map', async ({ page, request }) => {
  await upload(page, 'data/forecasts/home-year.csv', 'Load (kWh)', 'My load');
  await upload(page, 'data/forecasts/home-year.csv', 'PV (kWh)', 'My PV');
  await goTo(page, 'Home schedule');
  await expect(page.getByRole('combobox', { name: 'PV', exact: true })).toHaveValue('My PV');
  await field(page, 'k (EUR/kWh/kW)').fill('0.1');
  const cost = await figureValue(page, 'Cost');
  expect(await figureValue(page, 'Saving')).toBeGreaterThan(0);
  await expect(page.getByRole('table', { name: 'Schedule' }).getByRole('cell').first()).toHaveText(/ 00:00$/);

  const study = JSON.parse(await downloaded(page, 'Study as JSON'));
  expect((await (await request.post('/api/v1/run', { data: study })).json()).cost).toBeCloseTo(cost, 2);
  expect((await downloaded(page, 'Result as CSV')).trim().split('\n')).toHaveLength(25);

  await page.getByRole('switch', { name: 'Compare with a second k' }).check();
  await expect(page.getByRole('figure', { name: 'Power at k = 0.2' })).toBeVisible();
  expect(await figureValue(page, 'Cost at k = 0.2')).toBeGreaterThan(cost);

  // The point starts in the middle of the range, at the k of the schedule above.
  await goTo(page, 'Cost curves');
  await expect(figure(page, 'Cost at the point')).toContainText('k = 0.1');
  expect(await figureValue(page, 'Cost at the point')).toBe(cost);
  await choose(page, 'Cost against', 'k and a price (map)');
  const map = page.getByRole('img', { name: /^Cost map/ });
  await expect(map).toBeVisible();
  await expect(figure(page, 'Largest formula error')).toContainText('< 10⁻⁹');
  await expect(page.getByRole('figure', { name: 'Plan at the point' })).toBeVisible();

  await map.hover({ position: { x: 100, y: 250 } });
  const pointed = await figureValue(page, 'Cost at the point');
  await page.getByRole('slider', { name: 'Level slope k' }).press('End');
  await expect(figure(page, 'Cost at the point')).toContainText('k = 0.2 EUR');
  expect(await figureValue(page, 'Cost at the point')).toBeGreaterThan(pointed);
});

test('one click shows an example, which can be edited as a copy, linked to and saved', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'Load the examples' }).click();
  await expect(page).toHaveURL(/\/studies\/./);
  const stored = await figure(page, 'Cost').innerText();
  await page.getByRole('button', { name: 'Edit a copy' }).click();
  await expect(page.getByRole('combobox', { name: 'Load', exact: true })).toHaveValue(
    'Numbers kept in the study',
  );
  await expect(figure(page, 'Cost')).toHaveText(stored, { useInnerText: true });

  await field(page, 'Charge limit (kW)').fill('0');
  const idle = await figureValue(page, 'Cost');
  await page.getByRole('button', { name: 'Link' }).click();
  const link = await field(page, 'Link').inputValue();
  await page.keyboard.press('Escape');
  await field(page, 'Charge limit (kW)').fill('2');
  expect(await figureValue(page, 'Cost')).toBeLessThan(idle);
  await page.goto(link);
  await expect(field(page, 'Charge limit (kW)')).toHaveValue('0');
  await page.getByRole('button', { name: 'Bring them back' }).click();
  await expect(field(page, 'Charge limit (kW)')).toHaveValue('2');

  const cost = await figureValue(page, 'Cost');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await field(page.getByRole('dialog'), 'Name').fill('<b>Slow</b> charger');
  await page.getByRole('button', { name: 'Save study' }).click();
  await expect(page.getByRole('heading', { name: '<b>Slow</b> charger' })).toBeVisible();
  await expect(figure(page, 'Cost')).toContainText(Math.abs(cost).toFixed(2));

  await page.goto(link.slice(0, -40));
  await expect(page.getByRole('alert')).toContainText('damaged or cut short');
});

test('a run can be cancelled and run again', async ({ page, request, context }) => {
  await request.post('/api/v1/examples');
  await page.goto('/home-schedule');
  const cost = await figureValue(page, 'Cost');
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await context.route('**/api/v1/forecasts/*', (route) => held.then(() => route.continue()));
  await page.reload();
  await page.getByRole('button', { name: 'Cancel' }).click();
  release();
  await page.getByRole('button', { name: 'Run again' }).click();
  expect(await figureValue(page, 'Cost')).toBe(cost);
});

test('the pages fit a phone', async ({ page, request }) => {
  await request.post('/api/v1/examples');
  await page.setViewportSize({ width: 380, height: 800 });
  await page.goto('/nowhere');
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  for (const name of ['Home schedule', 'Cost curves', 'Grid dispatch']) {
    await page.getByRole('button', { name: 'Menu' }).click();
    await goTo(page, name);
    await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible();
    await expect(page.getByRole('figure').first()).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
  }
});
