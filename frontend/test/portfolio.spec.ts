import { readFileSync } from 'node:fs';
import type { APIRequestContext, Page } from '@playwright/test';
import { expect, test } from './fixture';
import { choose, field, figure, figureValue, goTo } from './walks';

const csv = (name: string, lines: string[]) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(lines.join('\n')),
});
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const table = (page: Page, name: string | RegExp) => page.getByRole('table', { name });
const jobsOf = async (request: APIRequestContext) => (await request.get('/api/v1/jobs')).json();

/** Two days of made-up hours in local time, which leave the zone open. */
const hours = (cells: (hour: number) => unknown) =>
  Array.from(
    { length: 48 },
    (_, hour) => `${new Date(Date.UTC(2026, 0, 5, hour)).toISOString().slice(0, 16)},${cells(hour)}`,
  );

async function drop(page: Page, files: ReturnType<typeof csv>[]) {
  await page.goto('/portfolio');
  await page.getByLabel('Files of homes').setInputFiles(files);
}

const answerZone = (page: Page) =>
  page
    .getByRole('region', { name: 'Which time zone is the site in?' })
    .getByRole('button', { name: 'UTC' })
    .click();

test('a wide file with a bad column runs as a job, downloads, and is saved', async ({ page, request }) => {
  const rows = hours((hour) => [hour === 7 ? 'broken' : 1, 1, 2, hour === 30 ? '' : 1, 9]);
  await drop(page, [
    csv('street.csv', ['Time,Bad (kW),Small (kW),Large (kW),Gappy (kW),Total (kW),Vacant (kW)', ...rows]),
  ]);
  await answerZone(page);
  await choose(page, 'Columns that are not homes', 'Total (kW)');
  await page.keyboard.press('Escape');
  await button(page, 'Add 4 homes').click();
  await expect(table(page, 'Not read')).toContainText(/Bad \(kW\).*line 9.*broken/);
  await expect(table(page, 'Not read')).toContainText(/Vacant \(kW\).*is empty/);
  await button(page, 'Go on with 3 homes').click();
  await page.getByRole('switch', { name: 'With a battery' }).uncheck({ force: true });
  await button(page, 'Run').click();

  await expect(figure(page, 'Homes')).toContainText('1 more left out');
  await expect(table(page, 'Homes left out')).toContainText('Gappy');
  expect(await figureValue(page, 'Highest peak')).toBe(3);
  const [{ studyId }] = await jobsOf(request);
  const { study } = await (await request.get(`/api/v1/studies/${studyId}`)).json();
  const bill = 48 * study.tariffs[0].price;
  expect(await figureValue(page, 'Revenue at present')).toBeCloseTo(3 * bill, 2);

  const bills = table(page, /^Bills of the homes/);
  await expect(bills.getByRole('row').nth(1)).toContainText('Large');
  await bills.getByRole('button', { name: 'Made-up flat', exact: true }).click();
  await expect(bills.getByRole('row').nth(1)).toContainText('Small');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Table as CSV').click()]);
  const lines = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(lines.map(([name]) => name).slice(1)).toEqual(['Small', 'Large', 'Gappy']);
  expect(Number(lines[2][1])).toBeCloseTo(2 * bill, 6);

  await goTo(page, 'Saved studies');
  await page.getByRole('link', { name: 'Open' }).click();
  await expect(page).toHaveURL(`/studies/${studyId}`);
  await expect(page.getByRole('figure', { name: 'Change under Made-up time of use' })).toBeVisible();
  await expect(page.getByRole('figure', { name: 'The day of the peak' })).toContainText('peaks at 3 kW');
});

test('many files are read with one set of answers, and those refused can be tried again', async ({
  page,
  allowError,
}) => {
  allowError(/status of 422/);
  const sunny = (name: string) => csv(name, ['Time,Load (kW),PV (kW)', ...hours(() => [2, 0.5])]);
  await drop(page, [
    sunny('a.csv'),
    sunny('b.csv'),
    csv('shade.csv', ['Time,Load (kW)', ...hours(() => 1)]),
    csv('letter.csv', ['Dear customer']),
  ]);
  await answerZone(page);
  await button(page, 'Load (kW)').click();
  await choose(page, 'PV column', 'PV (kW)');
  await button(page, 'Add 4 homes').click();
  await expect(table(page, 'Not read')).toContainText(/shade\.csvPV: .*letter\.csv/);
  await page.getByLabel('No PV').click();
  await button(page, 'Try 2 homes again').click();
  await button(page, 'Go on with 3 homes').click();
  await expect(page.getByRole('region', { name: 'Homes' })).toContainText('3 homes, 2 with PV');
  await expect(table(page, 'Not read').getByRole('row')).toHaveText([/Cause/, /letter\.csv/]);
  await page.getByRole('switch', { name: 'With a battery' }).uncheck({ force: true });
  await button(page, 'Run').click();
  await expect(figure(page, 'Highest peak')).toContainText('4 kW');

  await button(page, 'Remove all').click();
  await button(page, 'Stored forecasts').click();
  await page.getByRole('checkbox', { name: 'Select all 3' }).check();
  await button(page, 'Use 3 homes').click();
  await expect(page.getByRole('region', { name: 'Homes' })).toContainText('3 homes, 2 with PV');
});

test('a long job survives a reload, and is cancelled and deleted', async ({ page, request }) => {
  const window = { start: '2026-01-01', end: '2027-01-01', stepMinutes: 15, timeZone: 'UTC' };
  const homes = Array.from({ length: 20_000 }, (_, index) => ({ name: `Home ${index}`, load: 1 }));
  const draft = {
    window,
    homes,
    battery: { capacity: 5, maxCharge: 2, maxDischarge: 2 },
    tariffs: [{ price: 0.3 }],
  };
  await page.goto('/studies');
  await page.evaluate(
    (text) => localStorage.setItem('gridhull.draft.portfolio', text),
    JSON.stringify(draft),
  );
  await goTo(page, 'Portfolio');
  await button(page, 'Run').click();
  const job = page.getByRole('article', { name: /^Job: 20,000 homes/ });
  await expect(job).toContainText('Running');
  await page.reload();
  await expect(job.getByRole('progressbar')).toBeAttached();
  await expect(button(page, 'Run')).toBeDisabled();

  await goTo(page, 'Saved studies');
  await expect(page.getByRole('heading', { name: 'Saved studies', exact: true })).toBeVisible();
  await job.getByRole('button', { name: 'Cancel' }).click();
  await expect(job).toContainText('Cancelled');
  expect(await jobsOf(request)).toMatchObject([{ state: 'cancelled' }]);
  await job.getByRole('button', { name: 'Delete' }).click();
  await expect(job).toBeHidden();
  expect(await jobsOf(request)).toEqual([]);
});

test('the example shows a rebound peak, and a refusal and a failed job give their causes', async ({
  page,
  allowError,
}) => {
  allowError(/status of 422/);
  await page.goto('/portfolio');
  await button(page, 'Load the examples').click();
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(/of 40 homes.*the peak rebounds/);

  await field(page, 'Capacity (kWh)').fill('-1');
  await expect(page.getByText('The result below is of other inputs')).toBeVisible();
  await button(page, 'Run').click();
  await expect(field(page, 'Capacity (kWh)')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Capacity (kWh)').fill('5');
  await field(page, 'Days').fill('8');
  await button(page, 'Run').click();
  await expect(page.getByRole('alert')).toContainText('no home could be run');
});

test('hundreds of stored forecasts are paged, filtered and searched', async ({ page }) => {
  const places = Array.from({ length: 150 }, (_, place) => place + 1);
  await drop(page, [
    csv('town.csv', [
      `Time,${places.map((place) => `Home ${place} (kW)`)}`,
      ...hours(() => places.map((place) => place / 100)),
    ]),
  ]);
  await answerZone(page);
  await button(page, 'Add 150 homes').click();
  await button(page, 'Stored forecasts').click();
  await page.getByRole('checkbox', { name: 'Select all 150' }).uncheck();
  await page.getByRole('searchbox').fill('home 14');
  await page.getByRole('checkbox', { name: 'Select all 11' }).check();
  await button(page, 'Use 11 homes').click();
  await expect(page.getByRole('region', { name: 'Homes' })).toContainText('11 homes: Home 14; Home 140');

  await goTo(page, 'Forecasts');
  await expect(page.getByRole('article')).toHaveCount(20);
  await page.getByRole('searchbox').fill('Home 99');
  await expect(page.getByRole('article')).toHaveCount(1);
  await goTo(page, 'Home schedule');
  const load = page.getByRole('combobox', { name: 'Load', exact: true });
  await load.fill('Home 99');
  await page.getByRole('option', { name: 'Home 99, town' }).click();
  await expect(load).toHaveValue('Home 99, town');
});
