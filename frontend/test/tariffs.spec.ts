import { expect, test } from './fixture';
import { choose, field, goTo } from './walks';

test('URDB rates are stored with their warnings, or refused', async ({ page, allowError }) => {
  allowError(/status of 422/);
  await page.goto('/tariffs');
  await page
    .getByLabel('URDB files')
    .setInputFiles(['data/urdb/demand.json', 'data/tariffs/flat.json', 'data/urdb/time-of-use.json']);
  await expect(page.getByRole('article', { name: /Demand/ })).toContainText('reactive power');
  await expect(page.getByRole('alert', { name: 'flat.json was not stored' })).toContainText('no URDB rate');
  await expect(page.getByRole('article')).toHaveCount(2);
  await page
    .getByRole('article', { name: /Time of use/ })
    .getByRole('link', { name: 'Edit' })
    .click();
  await expect(page.getByRole('img', { name: /^Weekdays/ })).toContainText(
    'Jul 16:00–21:00, Peak Jun–Sep: 0.36',
  );
  await expect(page.getByRole('img', { name: /^Weekends/ })).not.toContainText('Peak');
});

test('charges are entered, survive leaving the editor, and are saved', async ({
  page,
  request,
  allowError,
}) => {
  allowError(/status of 422/);
  const unfold = (title: string) => page.locator('summary', { hasText: title }).click();
  await page.goto('/tariffs?new');
  await choose(page, 'Export earns', 'Net metering');
  await unfold('Time of use');
  await unfold('Tiers');
  await page.getByRole('button', { name: 'Add a tier' }).click();
  await field(page, 'Surcharge').fill('0.05');
  await expect(page.getByRole('group', { name: 'Tier 2' })).toContainText('0.29 EUR/kWh');
  await unfold('Demand charges');
  await page.getByRole('button', { name: 'Add a demand period' }).click();
  await field(page, 'Price (EUR/kW)').fill('6');
  await unfold('Fixed and minimum');
  await field(page, 'Fixed (EUR)').fill('9');
  await unfold('Holidays');
  const holidays = page.getByRole('combobox', { name: 'Dates that count as Sundays' });
  await holidays.pressSequentially('12-25,25-12,');
  await goTo(page, 'Forecasts');
  await page.goto('/tariffs?new');
  await page.getByRole('button', { name: 'Save tariff' }).click();
  await expect(page.getByText(/Must be a date such as/)).toBeVisible();
  await holidays.press('Backspace');
  await page.getByRole('button', { name: 'Save tariff' }).click();
  await expect(page.getByRole('article')).toContainText('net metering');
  const [{ tariff }] = await (await request.get('/api/v1/tariffs')).json();
  expect(tariff).toMatchObject({
    exportPrice: 0,
    netMetering: { surplusPrice: 0 },
    tiers: [{ above: 200, surcharge: 0.05 }],
    demandPeriods: [{ from: '17:00', price: 6 }],
    fixedCharge: { amount: 9, per: 'month' },
    holidays: ['12-25'],
  });
});
