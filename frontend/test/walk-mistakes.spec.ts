import { readFileSync } from 'node:fs';
import { expectAccessible } from './accessibility';
import { expect, test } from './fixture';
import { field, figure, figureValue, goTo, pick } from './walks';

const made = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content, 'latin1') });
const own = (path) => ({ name: path.split('/').pop(), mimeType: 'text/plain', buffer: readFileSync(path) });

const FILES = [
  [made('photo.png', '\x89PNG\r\n\x1a\n'), 'is an image'],
  [made('bill.pdf', '%PDF-1.7'), 'is a PDF document'],
  [made('empty.csv', ''), 'is empty'],
  [own('data/urdb/demand.json'), 'a URDB rate; import it under Tariffs', 'rate'],
  [made('case.m', 'function mpc = case1'), 'a MATPOWER case; import it into a new fleet', 'fleet'],
  [own('data/forecasts/home-week.csv'), 'a time series; upload it under Forecasts', 'forecast'],
];
const filesThatAreNo = (content) => FILES.filter(([, , is]) => is !== content);

const result = (page) => page.getByRole('region', { name: 'Result' });
const refusal = (page) => result(page).getByRole('alert');

async function expectSolved(page) {
  await expect(result(page).getByRole('table').first()).toBeVisible();
  await expect(result(page)).toHaveAttribute('aria-busy', 'false');
  await expect(refusal(page)).toHaveCount(0);
}

test('a wrong file is told where it belongs, and edits survive a reload', async ({ page, allowError }) => {
  allowError(/status of 422/);
  await page.goto('/forecasts');
  for (const [file, message] of filesThatAreNo('forecast')) {
    await page.getByLabel('Forecast file').setInputFiles(file);
    await expect(page.getByRole('alert')).toContainText(message);
    await page.getByRole('button', { name: 'Cancel' }).click();
  }

  await goTo(page, 'Tariffs');
  await page.getByLabel('URDB files').setInputFiles(filesThatAreNo('rate').map(([file]) => file));
  await expect(page.getByRole('alert')).toContainText(filesThatAreNo('rate').map(([, message]) => message));
  await page.getByRole('link', { name: 'New tariff' }).click();
  await field(page, 'Base price (EUR/kWh)').fill('0.31');
  await page.reload();
  await expect(field(page, 'Base price (EUR/kWh)')).toHaveValue('0.31');

  const dataTransfer = await page.evaluateHandle(() => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([''], 'stray.csv'));
    return dragged;
  });
  for (const type of ['dragover', 'drop']) await page.dispatchEvent('h1', type, { dataTransfer });
  await page.getByRole('alert', { name: 'stray.csv was not read' }).getByText('Fleets').click();

  await page.getByRole('button', { name: 'New fleet' }).click();
  const dialog = page.getByRole('dialog');
  await field(dialog, 'Name').fill('Half a na');
  for (const [file, message] of filesThatAreNo('fleet')) {
    await page.getByLabel('Fleet file').setInputFiles(file);
    await expect(dialog.getByRole('alert')).toContainText(message);
  }
  await page.reload();
  await expect(field(dialog, 'Name')).toHaveValue('Half a na');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await page.reload();
  await expect(page.getByRole('button', { name: 'New fleet' })).toBeVisible();
  await expect(dialog).toHaveCount(0);
});

test('a wrong number, a day outside the data and a deleted forecast', async ({
  page,
  request,
  allowError,
}) => {
  allowError(/status of 4(04|22)/);
  await request.post('/api/v1/examples');
  await page.goto('/');
  await goTo(page, 'Portfolio');
  const efficiency = field(page, 'Charge efficiency');
  const run = page.getByRole('button', { name: 'Run', exact: true });
  await efficiency.fill('95');
  await run.click();
  await expect(refusal(page)).toContainText(/Charge efficiency: .* write 95% as 0.95/);
  await expect(page.getByRole('region', { name: 'When' })).toContainText('other days get the same numbers');

  for (const [name, label, half] of [
    ['Dispatch table', /^Fuel curve/, '40*v + exp('],
    ['Parametric lab', 'Problem as JSON', '{ "kind": "param'],
  ]) {
    await goTo(page, name);
    const text = page.getByRole('textbox', { name: label }).first();
    await text.fill(half);
    await page.reload();
    await expect(text).toHaveValue(half);
    await expect(refusal(page)).toContainText('An input needs a change');
  }

  for (const name of ['Compare tariffs', 'Grid dispatch', 'Cost curves', 'Home schedule'])
    await test.step(name, async () => {
      await goTo(page, name);
      await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible();
      if (name === 'Grid dispatch') await page.getByRole('switch', { name: 'Use a battery' }).press('Space');
      await field(page, 'Days').fill('1');
      await efficiency.fill('95');
      await expect(refusal(page)).toContainText(/Charge efficiency: .* write 95% as 0.95/);
      await page.getByLabel('First day').fill('1999-01-01');
      await efficiency.fill('0.95');
      await expect(refusal(page)).toContainText(/Load: the data covers/);
      await page.getByRole('button', { name: 'Move the dates into this forecast' }).click();
      await expectSolved(page);
    });

  const cost = await figureValue(page, 'Cost');
  await efficiency.fill('95');
  await page.reload();
  await expect(efficiency).toHaveValue('95');
  await expect(efficiency).toHaveAccessibleDescription(/write 95% as 0.95/);
  await efficiency.clear();
  await efficiency.pressSequentially('0.95');
  expect(await figureValue(page, 'Cost')).toBe(cost);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('button', { name: 'Save study' }).click();
  await expect(page).toHaveURL(/studies\/./);
  const saved = page.url();

  await goTo(page, 'Home schedule');
  await page.getByLabel('First day').fill('2026-06-01');
  await field(page, 'Charge limit (kW)').fill('0.1');
  await field(page, 'At the start (kWh)').fill('2');
  await field(page, 'Least at the end (kWh)').fill('9');
  // 24 hours at 0.1 kW and 95% store 2.28 of the 7 kWh.
  await expect(refusal(page)).toContainText(
    '4.72 kWh short of 9 kWh. Lower “Least at the end”, or raise “Charge limit”',
  );

  const load = page.getByRole('combobox', { name: 'Load', exact: true });
  const deleted = await load.inputValue();
  await goTo(page, 'Forecasts');
  await pick(page, deleted, 'Delete');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await goTo(page, 'Home schedule');
  await expect(load).toHaveAccessibleDescription(/The forecast was deleted.*choose another/);
  await expect(field(page, 'Charge limit (kW)')).toHaveValue('0.1');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 390, height: 800 });
  await expectAccessible(page);
  await refusal(page).getByRole('button', { name: 'Load' }).click();
  await expect(load).toBeFocused();
  await page.goto(saved);
  await expect(figure(page, 'Cost')).toContainText(Math.abs(cost).toFixed(2));
});

test('the dashboard waits for a lost server, and goes on by itself', async ({
  page,
  ownServer,
  allowError,
}) => {
  allowError(/ERR_CONNECTION|ERR_EMPTY_RESPONSE|wasm|Aborted/);
  const notice = page.getByRole('alert', { name: 'The server does not answer' });
  const origin = await ownServer.start();
  const expectRecovery = async (waiting) => {
    await expect(notice).toBeVisible();
    await expect(page.getByRole('main')).toContainText(waiting);
    await ownServer.start();
    await expectSolved(page);
    await expect(notice).toHaveCount(0);
  };

  await test.step('before the worker is fetched', async () => {
    const lose = (route) => ownServer.stop().then(() => route.continue());
    await page.context().route('**/study.worker*', lose, { times: 1 });
    await page.goto(`${origin}/dispatch-table`);
    await expectRecovery('The study runs when the server is back');
  });

  await test.step("before a page's code is fetched", async () => {
    const load = { name: 'Load', kind: 'load', column: 'Load (kWh)', timeZone: 'Europe/Amsterdam' };
    const multipart = { ...load, file: own('data/forecasts/home-year.csv') };
    await expect(await page.request.post(`${origin}/api/v1/forecasts`, { multipart })).toBeOK();
    await ownServer.stop();
    await goTo(page, 'Home schedule');
    await expectRecovery('This page opens when the server answers');
  });

  await test.step('before the solver is fetched', async () => {
    const cost = await figureValue(page, 'Cost');
    await ownServer.stop();
    await page.getByText('Demand charges').click();
    await field(page, 'Demand charge (EUR/kW)').fill('10');
    await expectRecovery('The study runs when the server is back');
    expect(await figureValue(page, 'Cost')).toBeGreaterThan(cost);
  });

  await test.step('while saving', async () => {
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await field(page.getByRole('dialog'), 'Name').fill('Kept');
    await ownServer.stop();
    await page.getByRole('button', { name: 'Save study' }).click();
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('The server did not answer');
    await expect(notice).toBeVisible();
    await expectAccessible(page);
    await ownServer.start();
    await page.getByRole('button', { name: 'Save study' }).click();
    await expect(page.getByRole('heading', { name: 'Kept', level: 1 })).toBeVisible();
  });
});
