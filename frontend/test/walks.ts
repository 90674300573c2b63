import type { Locator, Page } from '@playwright/test';
import { expect } from './fixture';

export const goTo = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name, exact: true }).click();

export async function choose(page: Page, label: string, option: string) {
  await page.getByRole('combobox', { name: label, exact: true }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

export async function upload(
  page: Page,
  file: string,
  column: string,
  name: string,
  zone = 'Europe/Amsterdam',
) {
  await page.goto('/forecasts');
  await page.getByLabel('Forecast file').setInputFiles(file);
  await page.getByRole('combobox', { name: 'Time zone of the site' }).fill(zone);
  await page.getByRole('option', { name: zone }).click();
  await choose(page, 'Column', column);
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await page.getByRole('button', { name: 'Store forecast' }).click();
  await expect(page.getByRole('heading', { name: 'Forecasts', exact: true })).toBeVisible();
}

export const field = (within: Page | Locator, name: string) =>
  within.getByRole('textbox', { name, exact: true });

export const figure = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

/** The first number of a headline figure, once the result has caught up with the inputs. */
export async function figureValue(page: Page, name: string) {
  await expect(page.getByRole('region', { name: 'Result' })).toHaveAttribute('aria-busy', 'false');
  const text = await figure(page, name).getByRole('paragraph').nth(1).innerText();
  return parseFloat(text.replace('−', '-').replaceAll(',', ''));
}

export async function downloaded(page: Page, item: string) {
  await page.getByRole('button', { name: 'Download' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: item }).click(),
  ]);
  return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
}

/** An entry of a stored item's menu. */
export async function pick(page: Page, item: string, entry: string) {
  await page.getByRole('button', { name: `More for ${item}`, exact: true }).click();
  await page.getByRole('menuitem', { name: entry }).click();
}
