import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, test } from './fixture';
import { choose, pick } from './walks';

const hours = (row: (time: string, hour: number) => string) =>
  Array.from({ length: 24 }, (_, hour) => row(`${String(hour).padStart(2, '0')}:00`, hour)).join('\n');

/** A made-up day whose file gives no zone, unit or date order, and has two columns. */
const METER = `Time,House,Solar\n${hours((time, hour) => `03/04/2026 ${time},${500 + (hour % 5)},${hour === 12 ? 900 : 0}`)}`;
const GAPPED = `Time,Load (kW)\n${hours((time, hour) => `2026-01-05T${time}Z,${hour === 3 || hour === 4 ? '' : 1 + (hour % 2)}`)}`;

async function open(page: Page, text: string) {
  await page.goto('/forecasts');
  await page
    .getByLabel('Forecast file')
    .setInputFiles({ name: 'meter.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

test('a file is asked about, and two of its columns are stored at once and planned with', async ({
  page,
  request,
}) => {
  await open(page, METER);
  const unanswered = new Set(['House', 'W', 'Day, month, year', 'UTC']);
  while (unanswered.size > 0) {
    const answer = page.getByRole('button', { name: new RegExp(`^(${[...unanswered].join('|')})$`) }).first();
    unanswered.delete(await answer.innerText());
    await answer.click();
  }
  await expect(page.getByRole('figure', { name: 'Load' })).toBeVisible();
  await press(page, 'Add another column');
  await press(page, 'W');
  await expect(page.getByRole('figure', { name: 'PV' })).toBeVisible();
  expect(await (await request.get('/api/v1/forecasts')).json()).toEqual([]);

  await press(page, 'Store 2 forecasts');
  await expect(page.getByRole('article', { name: 'House, meter' })).toContainText(
    'Load · 2026-04-03 00:00 to 2026-04-04 00:00 (UTC) · every 1 h · no band · no gaps',
  );
  await press(page, 'Plan a home with this');
  await expect(page.getByRole('combobox', { name: 'Load', exact: true })).toHaveValue('House, meter');
  await expect(page.getByRole('combobox', { name: 'PV', exact: true })).toHaveValue('Solar, meter');
});

test('gaps are shown, and a fill at upload is named down to the result', async ({ page }) => {
  await open(page, GAPPED);
  await expect(page.getByRole('region', { name: 'Gaps' })).toContainText(
    /2 steps missing.*2026-01-05 03:00 to 05:00/,
  );
  await choose(page, 'Fill gaps', 'With a straight line');
  await expect(page.getByRole('region', { name: 'Gaps' })).toContainText('2 steps filled');
  await press(page, 'Store forecast');
  await expect(page.getByRole('article')).toContainText(/filled with a straight line.*03:00 to 05:00/);
  await press(page, 'Plan a home with this');
  await expect(page.getByText(/filled at upload with a straight line/)).toBeVisible();
});

test('a stored gap is filled in a study, and the kind can be changed', async ({ page }) => {
  await open(page, GAPPED);
  await press(page, 'Store forecast');
  await expect(page.getByRole('article')).toContainText('03:00 to 05:00');
  await pick(page, 'meter', 'Change kind to PV');
  await expect(page.getByRole('article')).toContainText('PV · ');
  await pick(page, 'meter', 'Change kind to Load');
  await press(page, 'Plan a home with this');
  await choose(page, 'Fill gaps in Load', 'With zero');
  await expect(page.getByText(/2 missing values inside the window.*filled with zero/)).toBeVisible();
});

test('a bad cell is named by its line, and cannot be stored', async ({ page }) => {
  await open(page, 'Time,Load (kW)\n2026-01-05T00:00Z,1\n2026-01-05T01:00Z,oops\n2026-01-05T02:00Z,1\n');
  await expect(page.getByRole('alert')).toContainText(/line 3/i);
  await expect(page.getByRole('button', { name: 'Store forecast' })).toBeDisabled();
});

test('a file past the limit is not sent', async ({ page }, { outputDir }) => {
  const file = `${outputDir}/large.csv`;
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(file, '');
  truncateSync(file, 100 * 2 ** 20 + 1);
  const methods = new Set();
  page.on('request', (request) => methods.add(request.method()));
  await page.goto('/forecasts');
  await page.getByLabel('Forecast file').setInputFiles(file);
  await expect(page.getByRole('alert')).toContainText('larger than 100 MB');
  expect([...methods]).toEqual(['GET']);
});

test('a list, a counting meter, a decimal mark and a year are each settled by a button', async ({
  page,
  request,
}) => {
  const list = (size) =>
    [2, 1, 3].map((value, hour) => ({ time: `2026-01-05T0${hour}:00Z`, load_kw: value * size }));
  const counting = `Time,Energy (kWh)\n${hours((time, hour) => `2026-01-05T${time}Z,${5000 + 2 * hour}`)}`;
  const year = new Date().getFullYear();
  for (const [text, answer, stored] of [
    [JSON.stringify({ house: list(1), barn: list(2) }), 'barn', { values: [4, 2, 6] }],
    [counting, 'Meter readings', { values: Array(23).fill(2) }],
    [
      'Time\tLoad (kW)\n2026-01-05T00:00Z\t2,125\n2026-01-05T01:00Z\t1,375',
      'Comma: 1.234,5',
      { values: [2.125, 1.375] },
    ],
    [
      'Month,Day,Hour (UTC),PV (kW)\n1,1,0,2\n1,1,1,1',
      String(year),
      { start: expect.stringContaining(`${year}-01-01`) },
    ],
  ] as const) {
    await open(page, text);
    await press(page, answer);
    const [response] = await Promise.all([page.waitForResponse(/batch/), press(page, 'Store forecast')]);
    const [{ id }] = await response.json();
    expect(await (await request.get(`/api/v1/forecasts/${id}`)).json()).toMatchObject(stored);
  }
});
