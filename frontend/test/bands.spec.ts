import type { Page } from '@playwright/test';
import { expect, test } from './fixture';
import { choose, field, figure } from './walks';

/** Stores ten made-up days. */
async function store(page: Page, name: string, header: string, row: (day: number, hour: number) => unknown) {
  const rows = Array.from({ length: 240 }, (_, step) => {
    const time = new Date(Date.UTC(2026, 0, 1, step)).toISOString();
    return `${time},${row(Math.floor(step / 24), step % 24)}`;
  });
  await page.goto('/forecasts');
  await page.getByLabel('Forecast file').setInputFiles({
    name: 'home.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(`Time,${header}\n${rows.join('\n')}`),
  });
  await expect(page.getByRole('figure', { name: 'Load' })).toBeVisible();
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await page.getByRole('button', { name: 'Store forecast' }).click();
  await expect(page.getByRole('article', { name })).toBeVisible();
}

test('a band is held against actuals, and a home is planned with each form of band', async ({ page }) => {
  const usual = (hour: number) => (hour < 17 ? 1 : 2);
  await store(page, 'Metered', 'Load (kW)', (day, hour) => usual(hour) + [-0.4, -0.1, 0, 0.1, 0.2][day % 5]);
  await store(page, 'Predicted', 'Load (kW),Load P10 (kW),Load P90 (kW)', (_, hour) =>
    [0, -0.25, 0.25].map((offset) => usual(hour) + offset),
  );
  await choose(page, 'Hold the band against actuals', 'Metered');
  await expect(page.getByRole('note', { name: 'Load against actuals' })).toContainText(
    '192 of 240 steps (80.0%), below it in 48 and above it in 0',
  );

  await page.getByRole('button', { name: 'Plan a home with this' }).click();
  await choose(page, 'Load', 'Predicted');
  const cost = figure(page, 'Cost');
  await expect(cost).toContainText('across the band');
  await expect(page.getByRole('figure', { name: 'Grid (+ import)' })).toBeVisible();
  await choose(page, 'Load band', 'None');
  await expect(cost).not.toContainText('across the band');
  await choose(page, 'Load band', '± a share');
  await field(page, 'Load ± (%)').clear();
  await field(page, 'Load ± (%)').pressSequentially('0.5');
  await expect(field(page, 'Load ± (%)')).toHaveValue('0.5');
  await expect(cost).toContainText('across the band');

  await choose(page, 'Load band', 'From history');
  await choose(page, 'Past actuals of Load', 'Metered');
  // The files name no zone, so the days are the browser's, in which the data starts at 13:00.
  await page.getByLabel('First day').fill('2026-01-09');
  await expect(page.getByText(/P10 to P90 of the absolute errors .* in 179 steps/)).toBeVisible();
  await page.getByRole('button', { name: 'A day later' }).click();
  await expect(page.getByText(/P10 to P90 of the absolute errors .* in 203 steps/)).toBeVisible();
  await page.getByLabel('First day').fill('2026-01-03');
  await expect(page.getByText(/Too little history/)).toBeVisible();
});
