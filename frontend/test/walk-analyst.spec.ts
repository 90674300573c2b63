import { readFileSync } from 'node:fs';
import { expectAccessible } from './accessibility';
import { expect, test } from './fixture';
import { choose, field } from './walks';

const DEMAND = 'Made-up Power: Demand (example)';
const TIME_OF_USE = 'Made-up Power: Time of use (example)';

test('an analyst compares imported rates, finds a break-even and a size, and shares them', async ({
  page,
  context,
  request,
}) => {
  test.slow();
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const file = {
    name: 'year.csv',
    mimeType: 'text/csv',
    buffer: readFileSync('data/forecasts/home-year.csv'),
  };
  for (const column of ['Load', 'PV']) {
    const multipart = { file, column, name: column, timeZone: 'Europe/Amsterdam' };
    await expect(await request.post('/api/v1/forecasts', { multipart })).toBeOK();
  }

  await page.goto('/tariffs');
  await page
    .getByLabel('URDB files')
    .setInputFiles(['time-of-use', 'daily-tiers', 'demand'].map((name) => `data/urdb/${name}.json`));
  await expect(page.getByText('3 rates stored')).toBeVisible();
  await page.getByRole('link', { name: 'New tariff' }).click();
  await field(page, 'Name').first().fill('Level of use');
  await expect(field(page, 'Currency')).toHaveValue('USD');
  await field(page, 'Level slope k').fill('0.03');
  await press('Save tariff');
  await expect(page.getByRole('article', { name: 'Level of use' })).toContainText('k = 0.03');
  await expect(page.getByRole('article', { name: DEMAND })).toContainText(/At import:.*reactive power/);
  await expectAccessible(page);

  await press('Compare them');
  await expect(field(page, 'Days')).toHaveValue('365');
  await expect(page.getByRole('table', { name: 'Ranking' }).getByRole('row')).toHaveText(
    [/Bill/, /Daily tiers.*272\.92/, /Time of use.*359\.72/, /Level of use401\.79/, /Demand.*475\.50/],
    { timeout: 120_000 },
  );
  await expect(page.getByRole('region', { name: 'Inputs' })).toContainText(/At import:.*reactive power/);

  const breakEven = page.getByRole('region', { name: 'Break-even' });
  await choose(page, 'Tariff to vary', 'Level of use');
  await choose(page, 'Rival', TIME_OF_USE);
  await press('Find the break-even');
  await expect(breakEven).toContainText(/Break-even at 0\.1630\d USD\/kWh.*costs the same as .*359\.72 USD/);

  const size = page.getByRole('region', { name: 'Battery size' });
  await choose(page, 'Under the tariff', 'Level of use');
  await field(page, 'Lifetime (years)').fill('0');
  await press('Find the best size');
  await expect(field(page, 'Lifetime (years)')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Lifetime (years)').fill('12');
  await press('Find the best size');
  await expect(size).toContainText('The best size is 6.3 kWh, paid back in 4.6 years', { timeout: 60_000 });
  // 6.3 kWh at 400 USD, and twelve years of savings less that.
  await expect(size).toContainText('costs 2,520.00 USD and saves 551.50 USD a year: a gain of 4,098.01 USD');
  await expectAccessible(page);
  const answers = await page.getByRole('status').filter({ hasText: 'Sampled' }).allTextContents();

  await press('Save');
  await field(page.getByRole('dialog'), 'Name').fill('Four tariffs');
  await press('Save study');
  await page.waitForURL(/studies\//);
  const tab = await context.newPage();
  await tab.emulateMedia({ colorScheme: 'dark' });
  await tab.setViewportSize({ width: 390, height: 844 });
  await tab.goto(page.url());
  await expect(tab.getByRole('heading', { name: 'Four tariffs' })).toBeVisible();
  await expect(tab.getByRole('status').filter({ hasText: 'Sampled' })).toHaveText(answers);
  await expectAccessible(tab);
});
