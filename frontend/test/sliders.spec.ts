import { expect, test } from './fixture';
import { field, figureValue } from './walks';

test.beforeEach(async ({ request }) => expect(await request.post('/api/v1/examples')).toBeOK());

test('the capacity slider moves the result, and its value survives a reload at once', async ({ page }) => {
  await page.goto('/home-schedule');
  const cost = await figureValue(page, 'Cost');
  const slider = page.getByRole('slider', { name: 'Slide the capacity' });
  await slider.press('Home');
  expect(await figureValue(page, 'Cost')).toBeGreaterThan(cost);
  await slider.press('End');
  await page.reload();
  await expect(field(page, 'Capacity (kWh)')).toHaveValue('20');

  await page.getByRole('application').first().press('ArrowRight');
  const readout = (index: number) => page.getByRole('figure').nth(index).getByRole('status');
  await expect(readout(0)).toContainText('01:00 to 02:00');
  await expect(readout(1)).toContainText('01:00 to 02:00');
});

test('the share of the band narrows the reserve, and the capacity stops at what is stored', async ({
  page,
}) => {
  await page.goto('/grid-dispatch');
  expect(await figureValue(page, 'Capacity up')).toBeGreaterThan(0);
  await page.getByRole('slider', { name: 'Slide the share of the band' }).press('Home');
  expect(await figureValue(page, 'Capacity up')).toBe(0);
  await page.getByRole('switch', { name: 'Use a battery' }).press('Space');
  await page.getByRole('slider', { name: 'Slide the capacity' }).press('Home');
  await expect(field(page, 'Capacity (MWh)')).toHaveValue(
    await field(page, 'At the start (MWh)').inputValue(),
  );
});

test('only a page with formulas loads KaTeX, and none of these the lab', async ({ page }) => {
  const scripts: Promise<string>[] = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js') && !response.url().includes('worker'))
      scripts.push(response.text().then((text) => response.url() + text));
  });
  const hasLoaded = async (mark: string) => (await Promise.all(scripts)).some((text) => text.includes(mark));
  await page.goto('/', { waitUntil: 'networkidle' });
  expect([await hasLoaded('KaTeX parse error'), await hasLoaded('recharts-wrapper')]).toEqual([false, false]);
  await page.goto('/cost-curves');
  await figureValue(page, 'Least cost');
  expect([await hasLoaded('KaTeX parse error'), await hasLoaded('Slice at')]).toEqual([true, false]);
});
