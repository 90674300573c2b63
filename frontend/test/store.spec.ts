import type { Page } from '@playwright/test';
import { expect, test } from './fixture';

/** A made-up day whose file gives no zone, unit or date order, and has two columns. */
const METER = [
  'Time,House,Solar',
  ...Array.from(
    { length: 24 },
    (_, hour) => `03/04/2026 ${String(hour).padStart(2, '0')}:00,${500 + hour},${hour === 12 ? 900 : 0}`,
  ),
].join('\n');

const choose = (page: Page, text: string) =>
  page
    .getByLabel('Forecast file')
    .setInputFiles({ name: 'meter.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

async function pick(page: Page, item: string, entry: string) {
  await page.getByRole('button', { name: `More for ${item}`, exact: true }).click();
  await page.getByRole('menuitem', { name: entry }).click();
}

test('a file is asked about, previewed, stored by column and planned with', async ({
  page,
  request,
  allowError,
}) => {
  allowError(/status of 422/);
  await page.goto('/forecasts');
  await choose(page, METER);
  const unanswered = new Set(['House', 'W', 'Day, month, year', 'UTC']);
  while (unanswered.size > 0) {
    const answer = page.getByRole('button', { name: new RegExp(`^(${[...unanswered].join('|')})$`) }).first();
    unanswered.delete(await answer.innerText());
    await answer.click();
  }
  await expect(page.getByRole('figure', { name: 'Load' })).toBeVisible();
  expect(await (await request.get('/api/v1/forecasts')).json()).toEqual([]);

  await page.getByRole('button', { name: 'Store, then read another column' }).click();
  await expect(page.getByRole('figure', { name: 'PV' })).toBeVisible();
  await page.getByRole('button', { name: 'Store forecast' }).click();
  await expect(page.getByRole('article', { name: 'House, meter' })).toContainText(
    'Load · 2026-04-03 00:00 to 2026-04-04 00:00 (UTC) · every 1 h · no band · no gaps',
  );
  await page.getByRole('button', { name: 'Plan a home with this' }).click();
  await expect(page.getByRole('combobox', { name: 'Load', exact: true })).toHaveValue('House, meter');
  await expect(page.getByRole('combobox', { name: 'PV', exact: true })).toHaveValue('Solar, meter');
});

test('a bad cell is named by its line, and cannot be stored', async ({ page, allowError }) => {
  allowError(/status of 422/);
  await page.goto('/forecasts');
  await choose(page, 'Time,Load (kW)\n2026-01-05T00:00Z,1\n2026-01-05T01:00Z,oops\n2026-01-05T02:00Z,1\n');
  await expect(page.getByRole('alert')).toContainText(/line 3/i);
  await expect(page.getByRole('button', { name: 'Store forecast' })).toBeDisabled();
});

test('a tariff is made, edited, renamed and deleted', async ({ page, allowError }) => {
  allowError(/status of 422/);
  await page.goto('/tariffs');
  await page.getByRole('link', { name: 'New tariff' }).click();
  const name = page.getByRole('textbox', { name: 'Name', exact: true }).first();
  await name.fill('');
  await page.getByRole('button', { name: 'Save tariff' }).click();
  await expect(name).toHaveAccessibleDescription('Must not be empty');
  await name.fill('Mine');
  await page.getByRole('button', { name: 'Save tariff' }).click();

  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByLabel('Base price (EUR/kWh)').fill('0.9');
  await page.getByRole('button', { name: 'Save tariff' }).click();
  await expect(page.getByRole('article', { name: 'Mine' })).toContainText('0.14 to 0.9 EUR/kWh');

  await pick(page, 'Mine', 'Rename');
  await page.getByRole('dialog').getByLabel('Name').fill('<b>Ours</b>');
  await page.keyboard.press('Enter');
  await pick(page, '<b>Ours</b>', 'Delete');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No tariffs yet')).toBeVisible();
});

test('a saved study downloads and opens', async ({ page, request }) => {
  const window = { start: '2026-01-05', end: '2026-01-06', stepMinutes: 60, timeZone: 'UTC' };
  const study = {
    kind: 'home-schedule',
    window,
    load: 1,
    battery: { capacity: 1, maxCharge: 1, maxDischarge: 1 },
    tariff: { price: 0.2 },
  };
  await expect(await request.post('/api/v1/studies', { data: { name: 'Monday', study } })).toBeOK();
  await page.goto('/studies');
  for (const [entry, file] of [
    ['Result as CSV', 'Monday.csv'],
    ['Inputs as JSON', 'monday-study.json'],
  ]) {
    const [download] = await Promise.all([page.waitForEvent('download'), pick(page, 'Monday', entry)]);
    expect(download.suggestedFilename()).toBe(file);
  }
  await page.getByRole('link', { name: 'Open' }).click();
  await expect(page.getByRole('heading', { name: 'Monday', level: 1 })).toBeVisible();
});
