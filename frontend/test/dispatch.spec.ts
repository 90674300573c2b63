import { deflateSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { expect, test } from './fixture';
import { field, figureValue } from './walks';

const SMALL = {
  kind: 'dispatch',
  window: { start: '2026-04-20', end: '2026-04-21', stepMinutes: 360, timeZone: 'Europe/Amsterdam' },
  unit: 'MW',
  currency: 'EUR',
  load: { lower: [40, 60, 80, 50], upper: [60, 80, 120, 70] },
  generators: [{ name: '<b>Gas</b>', linearCost: 10, quadraticCost: 0.5, max: 150 }],
};
const battery = {
  capacity: 120,
  initialEnergy: 60,
  maxCharge: 10,
  maxDischarge: 10,
  chargeEfficiency: 0.9,
  wearCost: 2,
};

const open = (page: Page, changes: object) =>
  page.goto(
    `/grid-dispatch#study=${deflateSync(JSON.stringify({ ...SMALL, ...changes })).toString('base64url')}`,
  );
const tab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const chart = (page: Page, name: string) => page.getByRole('figure', { name, exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test('an edge shows its cause, by button, pointer and keyboard', async ({ page }) => {
  await open(page, { actual: { load: [50, 90, 100, 60] } });
  await button(page, 'Show it in the charts').click();
  const cause = page.getByRole('region', { name: 'Cause' });
  await expect(cause).toContainText('Whole fleet, upper edge at 12:00: 120 MW');
  await expect(chart(page, 'Load')).toContainText('This forecast');

  const plot = chart(page, '<b>Gas</b>').locator('[data-edges]');
  const { width, height } = await plot.evaluate((rect) => rect.getBoundingClientRect().toJSON());
  await plot.click({ position: { x: 0.4 * width, y: 0.9 * height } });
  await expect(cause).toContainText('<b>Gas</b>, lower edge at 06:00: 60 MW');

  await page.getByRole('combobox', { name: 'At', exact: true }).fill('18:00');
  for (const key of ['ArrowDown', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(cause).toContainText('lower edge at 18:00: 50 MW');
  await button(page, 'Close the cause').click();
  await expect(chart(page, 'Load')).toContainText('Actual');
});

test('the cause of an edge is found without running the experiments again', async ({ page }) => {
  await open(page, { battery, variants: 'paper', sampling: { count: 50 } });
  await figureValue(page, 'Capacity up');
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.sent = [];
    Worker.prototype.postMessage = function (study) {
      window.sent.push(['explain', 'variants', 'sampling'].filter((name) => study[name]));
      postMessage.call(this, study);
    };
  });
  await button(page, 'Show it in the charts').click();
  await expect(page.getByRole('region', { name: 'Cause' })).toContainText('at the top of its band');
  expect(await page.evaluate(() => window.sent)).toEqual([['explain']]);
  await tab(page, 'Experiments');
  await expect(page.getByRole('region', { name: 'Sampled plans' })).toContainText('50 forecasts');
});

test('a band that cannot be served is narrowed, and the sheet says so', async ({ page }) => {
  await open(page, { generators: [{ ...SMALL.generators[0], max: 110 }] });
  await page.getByRole('button', { name: /^Run (50|49\.9+)% of the band/ }).click();
  expect(await figureValue(page, 'Capacity up')).toBeCloseTo(10, 1);
  await tab(page, 'Sheet');
  const sheet = page.getByRole('article', { name: 'Day-ahead sheet' });
  await expect(sheet).toContainText(/covers only (50|49\.9+)%/);
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Sheet as CSV').click()]);
  expect(file.suggestedFilename()).toBe('day-ahead-sheet-2026-04-20.csv');

  await page.emulateMedia({ media: 'print' });
  await expect(sheet.getByRole('table', { name: 'To hold ready' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Inputs' })).toBeHidden();
  await page.emulateMedia({ media: 'screen' });
  await button(page, 'Back to the whole band').click();
  await expect(page.getByRole('alert')).toContainText('Part of the band cannot be served');
});

test('ramp limits that bind make the bands approximate, on the screen and on the sheet', async ({ page }) => {
  const generators = [
    { ...SMALL.generators[0], rampLimit: 2 },
    { name: 'Peaker', linearCost: 300 },
  ];
  await open(page, { generators });
  await expect(page.getByRole('note')).toContainText('plans may fall outside them');
  await expect(page.getByRole('row', { name: /Gas/ })).toContainText('2 (may bind)');
  await tab(page, 'Sheet');
  await expect(page.getByRole('article')).toContainText('plans may fall outside them');
});

test("the paper's experiments", async ({ page }) => {
  await open(page, { battery });
  await tab(page, 'Experiments');
  for (const name of ['Compare batteries', 'Sample forecasts', "Vary the battery's size"])
    await page.getByRole('switch', { name }).check();
  await expect(page.getByRole('table', { name: 'Batteries side by side' }).getByRole('row')).toHaveCount(4);
  await expect(page.getByRole('figure', { name: /: Stored energy$/ })).toHaveCount(3);
  await expect(chart(page, 'Whole fleet')).toContainText(/reached [\d.]+% of the band/);
  await expect(chart(page, 'Whole fleet').locator('[data-samples]')).toBeVisible();
  // Without a battery the fleet follows the load, whose band is 40 MW at its widest.
  await expect(page.getByRole('row', { name: /^× 0 / }).getByRole('cell').nth(2)).toHaveText('40');

  await field(page, 'Forecasts').fill('0');
  await page.reload();
  await field(page, 'Forecasts').fill('50');
  await tab(page, 'Experiments');
  await expect(page.getByRole('region', { name: 'Sampled plans' })).toContainText('50 forecasts');
});

test("a stored battery is compared in the study's unit, and an edge that is gone is dropped", async ({
  page,
  request,
}) => {
  const data = {
    name: 'Depot',
    unit: 'kW',
    battery: { capacity: 60_000, maxCharge: 2000, maxDischarge: 2000 },
  };
  const { id } = await (await request.post('/api/v1/batteries', { data })).json();
  await open(page, {
    battery,
    variants: 'paper',
    explain: { quantity: 'generation', edge: 'upper', step: 9 },
  });
  await tab(page, 'Experiments');
  await page.getByRole('combobox', { name: 'Batteries' }).click();
  await page.getByRole('option', { name: 'Depot' }).click();
  await expect(
    page
      .getByRole('row', { name: /^Depot/ })
      .getByRole('cell')
      .nth(4),
  ).toHaveText('2');
  await request.delete(`/api/v1/batteries/${id}`);
});
