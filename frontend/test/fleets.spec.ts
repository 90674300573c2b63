import { expect, test } from './fixture';
import { field, goTo, pick } from './walks';

const file = (text: string) => ({ name: 'fleet.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

test('a fleet is imported, corrected, stored and loaded into a study', async ({
  page,
  request,
  allowError,
}) => {
  allowError(/status of 422/);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  await page.goto('/fleets');
  await button('New fleet').click();
  await page.getByLabel('Fleet file').setInputFiles(file('name,cost\nCoal,low'));
  await expect(page.getByRole('alert')).toContainText(/line 2/i);
  await page.getByLabel('Fleet file').setInputFiles('data/fleets/regional.csv');
  await field(page, 'Ramp limit of Imports').fill('-1');
  await button('Save').click();
  await expect(field(page, 'Ramp limit of Imports')).toHaveAccessibleDescription(/at least 0/);
  await field(page, 'Ramp limit of Imports').fill('200');
  await button('Copy Gas turbines').click();
  await button('Cost points and outages of Reservoir hydro').click();
  await button('Add an outage').click();
  await button('Save').click();
  await expect(page.getByRole('article')).toContainText('6 generators · 1,355 MW · 3 ramp limits · 1 outage');

  await request.post('/api/v1/examples');
  await page.reload();
  await goTo(page, 'Grid dispatch');
  const fleet = page.getByRole('region', { name: 'Fleet', exact: true });
  await button('Load fleet').click();
  await page.getByRole('menuitem', { name: /^Fleet 1/ }).click();
  await button('Edit fleet').click();
  await field(page, 'Quadratic cost of Imports').fill('-2');
  await button('Done').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(fleet).toContainText('Must be at least 0');

  await page.getByRole('switch', { name: 'Use a battery' }).press('Space');
  await button('Load battery').click();
  await page.getByRole('menuitem', { name: /^Home battery/ }).click();
  await expect(field(page, 'Capacity (MWh)')).toHaveValue('0.01');
  await button('Store battery').click();
  await field(page, 'Name').fill('Small');
  await button('Store').click();
  await expect(button('Stored')).toBeVisible();

  await goTo(page, 'Fleets');
  await expect(page.getByRole('article', { name: 'Small' })).toContainText('0.01 MWh');
  await pick(page, 'Fleet 1', 'Delete');
  await button('Delete').click();
  await expect(page.getByRole('article', { name: 'Fleet 1' })).toBeHidden();
});
