import { expectAccessible } from './accessibility';
import { expect, test } from './fixture';
import { downloaded, field, figure, figureValue, goTo } from './walks';

test.use({ timezoneId: 'Europe/Berlin' });

const clock = (hour: number) => `${String(hour % 24).padStart(2, '0')}:00`;
const twoDays = (row: (day: number, hour: number) => string) =>
  Array.from({ length: 48 }, (_, step) => row(12 + Math.floor(step / 24), step % 24)).join('\n');

/** Made up, in Enphase's layout: a load of 1 kW, and 3 kW of PV from 10:00 to 16:00. */
const METER = `Date/Time,Energy Produced (Wh),Energy Consumed (Wh),Exported to Grid (Wh),Imported from Grid (Wh)
${twoDays((day, hour) => `05/${day}/2024 ${clock(hour)},${hour >= 10 && hour < 16 ? '3000,1000,2000,0' : '0,1000,0,1000'}`)}`;

/** Made up, in ENTSO-E's layout: 50 EUR/MWh, but −100 from 12:00 to 14:00 and 180 from 19:00 to 21:00. */
const PRICES = `"MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|DE-LU"
${twoDays((day, hour) => {
  const price = { 12: -100, 13: -100, 19: 180, 20: 180 }[hour] ?? 50;
  return `"${day}.05.2024 ${clock(hour)} - ${day + Number(hour === 23)}.05.2024 ${clock(hour + 1)}","${price}.00","EUR"`;
})}`;

test('a home plans a day of negative prices, reads why, and downloads the plan', async ({ page }) => {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const drop = (name: string, text: string) =>
    page.getByLabel('Forecast file').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });

  await page.goto('/forecasts');
  await drop('enphase.csv', METER);
  await press('Europe/Berlin');
  await press('Energy Consumed (Wh)');
  await press('Add another column');
  await expect(page.getByRole('figure', { name: 'PV' })).toBeVisible();
  await press('Store 2 forecasts');
  await expect(page.getByRole('article')).toHaveCount(2);
  await drop('entsoe.csv', PRICES);
  await press('Store forecast');
  await expect(page.getByRole('article')).toHaveCount(3);
  // The prices are in Brussels time and the meter in Berlin's, and they still belong together.
  await expect(page.getByRole('button', { name: 'Plan a home with this' })).toBeVisible();

  await goTo(page, 'Home schedule');
  await page.getByLabel('First day').fill('2024-05-12');
  const note = page.getByRole('note', { name: 'Still to enter' });
  await expect(note).toContainText(/battery is made up.*prices are made up/);
  await figureValue(page, 'Cost');
  await press('Use the prices of entsoe');
  await field(page, 'Capacity (kWh)').fill('9.5');
  await expect(note).toHaveText(/^The stored prices have no fee or tax added/);

  // 10 kWh are bought at −0.10, and 10 × 0.95² are given back at 0.18.
  await expect(figure(page, 'Saving')).toContainText(/2\.62.*without the battery: 0\.56 EUR/);
  expect(await figureValue(page, 'Cost')).toBe(-2.06);
  const stretches = page
    .getByRole('region', { name: 'What the battery does, and why' })
    .getByRole('listitem');
  await expect(stretches).toHaveText([
    /^00:00 to 12:00Waits empty.*room for 12:00, when charging costs −0.1 EUR a kWh, against 0.05 now/,
    /^12:00 to 14:00Charges from the grid10 kWh.*price is negative.*limit of 5 kW; 6 kWh of PV is turned down/,
    /^14:00 to 19:00Waits full.*energy for 19:00, when a kWh is worth 0.18 EUR/,
    /^19:00 to 21:00Exports9.0\d kWh.*earns 0.18 EUR.*cost −0.111 after losses; it ends empty/,
    /^21:00 to 24:00Waits empty.*would cost 0.0554 EUR after losses/,
  ]);
  await expectAccessible(page);

  const [header, ...rows] = (await downloaded(page, 'Result as CSV'))
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(rows).toHaveLength(24);
  expect(rows[12][0]).toBe('2024-05-12T12:00:00+02:00');
  expect(Number(rows[12][header.indexOf('charge (kW)')])).toBeCloseTo(5, 9);

  await field(page, 'Days').fill('2');
  await press('Explain the day after');
  await expect(page.getByRole('combobox', { name: 'Day explained' })).toHaveValue('2024-05-13');
  await page.getByRole('switch', { name: 'Chart only 2024-05-13' }).check();
  await page.getByRole('application', { name: /^Price/ }).press('Home');
  await expect(page.getByRole('figure', { name: 'Price' }).getByRole('status')).toContainText(
    '2024-05-13 00:00 to 01:00Import and export0.05 EUR/kWh',
  );
  await page.getByRole('switch', { name: 'May charge from the grid' }).uncheck();
  await expect(stretches.filter({ hasText: 'Stores surplus PV' }).first()).toBeVisible();
  await expect(stretches.filter({ hasText: 'Charges from the grid' })).toHaveCount(0);

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 390, height: 844 });
  await expectAccessible(page);
});
