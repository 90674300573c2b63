import { expectAccessible } from './accessibility';
import { expect, test } from './fixture';
import { field, goTo } from './walks';

const STUDY_PAGES = [
  'Home schedule',
  'Cost curves',
  'Compare tariffs',
  'Portfolio',
  'Grid dispatch',
  'Dispatch table',
  'Parametric lab',
];
const LIBRARY_PAGES = ['Forecasts', 'Tariffs', 'Fleets', 'Saved studies'];

test('every page is accessible with the examples loaded, in light and dark', async ({ page, request }) => {
  await request.post('/api/v1/examples');
  const inBothSchemes = async () => {
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', colorScheme);
      await expectAccessible(page);
    }
  };
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Recent studies' })).toBeVisible();
  await inBothSchemes();
  await expect(page.getByRole('navigation').getByRole('link')).toHaveText([...STUDY_PAGES, ...LIBRARY_PAGES]);
  for (const name of [...STUDY_PAGES, ...LIBRARY_PAGES])
    await test.step(name, async () => {
      await goTo(page, name);
      await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible();
      // A year under every example tariff takes long, and looks the same.
      if (name === 'Compare tariffs') await field(page, 'Days').fill('7');
      await expect(page.locator(STUDY_PAGES.includes(name) ? 'main table' : 'article').first()).toBeVisible();
      await inBothSchemes();
    });
});
