import { expect, test } from './fixture';
import { pick } from './walks';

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
