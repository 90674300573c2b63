import type { Page } from '@playwright/test';
import { expectAccessible } from './accessibility';
import { expect, test } from './fixture';
import { field, figureValue } from './walks';

/** Made-up days in the layouts of Elia's open data, hourly from midnight of 8 June 2022 in Brussels. */
const HOURS = [...Array(48).keys()];
const instant = (hour: number) => new Date(Date.parse('2022-06-07T22:00Z') + hour * 3_600_000).toISOString();
const LOAD = [
  'Datetime,Resolution code,Total Load,Day-ahead 6PM forecast,Day-ahead 6PM P10,Day-ahead 6PM P90',
  ...HOURS.toReversed().map((hour) => `${instant(hour)},PT60M,9100,9000,8700,9300`),
].join('\n');
/** PV peaks at 13:00, at 2,000 MW on the first day and 3,000 MW on the second, and may be 40% less or 20% more. */
const SOLAR = JSON.stringify(
  HOURS.map((hour) => {
    const pv = Math.max(0, 5 - Math.abs((hour % 24) - 13)) * (hour < 24 ? 400 : 600);
    return {
      datetime: instant(hour),
      measured: pv,
      dayaheadforecast: pv,
      dayaheadconfidence10: (pv * 6) / 10,
      dayaheadconfidence90: (pv * 12) / 10,
    };
  }),
);
/** Name, least and most output, and cost. */
const FLEET = [
  ['Nuclear', 3000, 5000, 10],
  ['Gas', 0, 2500, 90],
  ['Imports', 0, 3000, 150],
];

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function read(page: Page, name: string, text: string, column: string) {
  await page
    .getByLabel('Forecast file')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await button(page, column).click();
  await button(page, 'MW').click();
}

test('an operator goes from two files to the sheets of two days', async ({ page }) => {
  await page.goto('/forecasts');
  await read(page, 'load.csv', LOAD, 'Day-ahead 6PM forecast');
  await page.getByRole('combobox', { name: 'Find the zone' }).fill('Brussels');
  await page.getByRole('option', { name: 'Europe/Brussels' }).click();
  await button(page, 'Store forecast').click();
  await read(page, 'solar.json', SOLAR, 'dayaheadforecast');
  await button(page, 'Europe/Brussels').click();
  await expect(page.getByRole('radio', { name: 'PV' })).toBeChecked();
  await button(page, 'Store forecast').click();
  await button(page, 'Dispatch a grid with this').click();

  const madeUp = page.getByText('This fleet is made up');
  await expect(madeUp).toBeVisible();
  await page.getByLabel('First day').fill('2022-06-08');
  await button(page, 'Edit fleet').click();
  await button(page, 'Start an empty fleet').click();
  for (const row of FLEET) {
    if (row !== FLEET[0]) await button(page, 'Add a generator').click();
    for (const cell of row) {
      await page.keyboard.insertText(String(cell));
      await page.keyboard.press('Tab');
    }
  }
  await button(page, 'Done').click();

  // At 13:00 the fleet gives 9,000 − 2,000 MW: 300 + 800 more at most, and 300 + 400 less.
  expect(await figureValue(page, 'Capacity up')).toBe(1100);
  expect(await figureValue(page, 'Capacity down')).toBe(700);
  await expect(madeUp).toBeHidden();
  await expect(page.getByRole('region', { name: 'What drives the widest band' })).toContainText(
    '2022-06-08 13:00, where it spans 1,800 MW. It falls on Gas (1,200 MW) and Imports (600 MW). The forecast of PV is uncertain by 1,200 MW then, and that of the load by 600 MW.',
  );
  await expectAccessible(page);

  await page.emulateMedia({ colorScheme: 'dark' });
  await button(page, 'Show it in the charts').click();
  await expect(page.getByRole('region', { name: 'Cause' })).toContainText('upper edge at 13:00: 8,100 MW');
  await expect(page.getByRole('figure', { name: 'PV', exact: true })).toContainText('Band');
  await expectAccessible(page);

  await page.setViewportSize({ width: 390, height: 844 });
  await page.getByRole('tab', { name: 'Sheet' }).click();
  const sheet = page.getByRole('article', { name: 'Day-ahead sheet' });
  await expect(sheet).toContainText('Wednesday 8 June 2022');
  // A day of Nuclear is 1,200,000. Of the other 86,000 MWh, Gas gives 59,300 and Imports 26,700.
  await expect(sheet).toContainText('10,542,000 EUR');
  await expectAccessible(page);

  await button(page, 'Next day').click();
  await button(page, 'Edit fleet').click();
  await button(page, 'Cost points and outages of Nuclear').click();
  await button(page, 'Add an outage').click();
  await field(page, 'Most output in outage 1').fill('4000');
  await button(page, 'Done').click();
  await page.emulateMedia({ media: 'print' });
  await expect(sheet).toContainText('Thursday 9 June 2022');
  await expect(sheet).toContainText('Nuclear at most 4,000 MW from 2022-06-09 08:00 to 2022-06-09 16:00');
  await expect(sheet).toContainText('PV: dayaheadforecast, solar · peak 3,000 MW · band up to 1,800 MW wide');
  const noon = sheet.getByRole('table', { name: 'Whole fleet by step' }).getByRole('row', { name: /^13:00/ });
  await expect(noon.getByRole('cell')).toHaveText(['13:00', '6,000', '6,000', '1,500', '900', '0', '90.0']);
  await expect(page.getByRole('region', { name: 'Inputs' })).toBeHidden();
});

test('PV under a name that does not say so is asked about', async ({ page }) => {
  await page.goto('/forecasts');
  await read(page, 'export.json', SOLAR, 'dayaheadforecast');
  await button(page, 'Take it as PV').click();
  await expect(page.getByRole('radio', { name: 'PV' })).toBeChecked();
});

test('many forecasts are deleted at once, but for one that a tariff uses', async ({
  page,
  request,
  allowError,
}) => {
  allowError(/status of 409/);
  const store = async (route: string, text: string, name: object) => {
    const file = { name: 'made-up.csv', mimeType: 'text/csv', buffer: Buffer.from(text) };
    return (await request.post(`/api/v1/${route}`, { multipart: { file, ...name } })).json();
  };
  const rows = (cells: string) => [0, 1, 2].map((hour) => `\n${instant(hour)},${cells}`).join('');
  const homes = [1, 2, 3, 4, 5, 6, 7].map((home) => `Home ${home} (kW)`);
  await store('forecasts/columns', `time,${homes},Shop (kW)${rows('1,2,3,4,5,6,7,8')}`, {});
  const { id } = await store('forecasts', `time,Price (EUR/kWh)${rows('0.2')}`, { name: 'Home prices' });
  await request.post('/api/v1/tariffs', { data: { name: 'Spot', tariff: { price: { forecast: id } } } });

  await page.goto('/forecasts');
  await page.getByRole('searchbox').fill('home');
  await button(page, 'Delete the 8 found').click();
  await button(page, 'Delete 8 forecasts').click();
  await expect(page.getByRole('alert')).toContainText('Home prices: The tariff "Spot"');
  await button(page, 'Done').click();
  await page.getByRole('searchbox').fill('');
  await expect(page.getByRole('article').getByRole('heading')).toHaveText(['Home prices', /^Shop/]);
});
