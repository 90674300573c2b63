import type { APIRequestContext, Page } from '@playwright/test';
import { expect, test } from './fixture';
import { choose, downloaded, field, figureValue, goTo, upload } from './walks';

async function openComparison(page: Page, request: APIRequestContext) {
  const tariff = { currency: 'USD', price: 0.3, demandCharge: 9, fixedCharge: { amount: 12, per: 'month' } };
  await upload(page, 'data/forecasts/home-year.csv', 'Load (kWh)', 'My load');
  await goTo(page, 'Compare tariffs');
  await expect(field(page, 'Days')).toHaveValue('365');
  await field(page, 'Days').fill('45');
  await expect(await request.post('/api/v1/tariffs', { data: { name: 'Demand', tariff } })).toBeOK();
  await page.reload();
}

test('three tariffs are ranked, and a month leads to a day, also once saved', async ({
  page,
  request,
  baseURL,
}) => {
  await openComparison(page, request);
  const solver = page.context().waitForEvent('response', (response) => response.url().endsWith('.wasm'));
  await page.getByRole('button', { name: 'Add a stored tariff' }).click();
  await page.getByRole('menuitem', { name: 'Demand' }).click();
  expect((await solver).url()).toContain(baseURL);
  const ranking = page.getByRole('table', { name: 'Ranking' }).getByRole('row');
  await expect(ranking).toHaveText([/Bill/, /1\. Made-up time of use/, /2\. Made-up flat/, /3\. Demand/], {
    timeout: 60_000,
  });
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(
    /time of use is cheapest.*less in energy/,
  );
  const bill = await figureValue(page, 'Lowest bill');
  const study = JSON.parse(await downloaded(page, 'Study as JSON'));
  const { tariffs } = await (await request.post('/api/v1/run', { data: study })).json();
  expect(tariffs[1].bill).toBeCloseTo(bill, 2);

  const month = page.getByRole('button', { name: /days of Feb \d+ under Demand/ });
  await month.press('Enter');
  const day = page.getByRole('dialog', { name: "A day's plan" });
  await day.getByRole('button', { name: 'The day after' }).press('Enter');
  await choose(page, 'Tariff', 'Made-up time of use');
  const bought = tariffs[1].plan.import.slice(32 * 24, 33 * 24).reduce((a: number, b: number) => a + b);
  const summary = new RegExp(`-02-02 00:00 to .*: ${Number(bought.toPrecision(3))} kWh bought`);
  await expect(day).toContainText(summary);
  await expect(day.getByRole('figure', { name: 'Stored energy' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(month).toBeFocused();

  const saved = await request.post('/api/v1/studies', {
    data: { name: 'Three', study: { ...study, includePlans: false } },
  });
  await page.goto(`/studies/${(await saved.json()).id}`);
  await page
    .getByRole('figure', { name: 'Monthly bills under Made-up time of use' })
    .locator('.recharts-bar-rectangle')
    .last()
    .click();
  await day.getByRole('button', { name: 'The day after' }).click();
  await expect(day).toContainText(summary);
});

test('a sampled break-even follows the inputs, and the exact curve agrees with it', async ({
  page,
  request,
}) => {
  await openComparison(page, request);
  await page.getByRole('button', { name: 'Add a stored tariff' }).click();
  await page.getByRole('menuitem', { name: 'Demand' }).click();
  await page.getByRole('switch', { name: 'With a battery' }).uncheck();
  await figureValue(page, 'Lowest bill');
  await choose(page, 'Tariff to vary', 'Made-up time of use');
  await choose(page, 'Rival', 'Demand');
  await page.getByRole('button', { name: 'Find the break-even' }).click();
  const answer = page.getByRole('region', { name: 'Break-even', exact: true });
  await expect(answer).toContainText('It is the cheaper below that');
  const [, price] = /Break-even at ([\d.]+) USD/.exec(await answer.innerText());

  await page.getByRole('button', { name: 'Remove tariff 1' }).click();
  await expect(page.getByRole('table', { name: 'Ranking' }).getByRole('row')).toHaveCount(3);
  await expect(answer).toContainText(`Break-even at ${price}`);

  await page.getByRole('button', { name: 'Open the exact curve' }).click();
  await expect(answer).toContainText(`Both cost the same at λ = ${price}`);
  await expect(field(page, 'Days')).toHaveValue('45');
  await field(page, 'Limit on the peak import (kW)').fill('0.1');
  await expect(page.getByRole('region', { name: 'Peak import' })).toContainText('still above 0.1 kW');
  await field(page, 'λ to (USD/kWh)').fill(String(0.99 * Number(price)));
  await expect(answer).toContainText('The gap narrows towards higher λ');

  await page.getByRole('button', { name: /stored tariff/ }).click();
  await page.getByRole('menuitem', { name: 'Demand' }).click();
  await page.getByRole('button', { name: 'Go on in Compare tariffs' }).click();
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('cost the same');
});

test('a question that the inputs no longer allow is dropped with one click', async ({ page, request }) => {
  await openComparison(page, request);
  await page.getByRole('button', { name: 'Find the break-even' }).click();
  await expect(page.getByText('Sampled', { exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'Edit tariff 2' }).click();
  await page.getByRole('button', { name: 'Remove period 1' }).click();
  await expect(page.getByRole('alert')).toContainText('no period named "Peak"');
  await page.getByRole('button', { name: 'Compare without the break-even' }).click();
  await expect(page.getByRole('combobox', { name: 'What to vary' })).toHaveValue('Price in Night');
});
