// Times the built dashboard from input to paint in Chromium.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type * as Playwright from '@playwright/test';
import { launchOptions } from '../scripts/chromium';
import { median } from './measure';
import { ask, whileRunning } from './service';

/** Playwright finds its own files by path, so it cannot be bundled. */
const { chromium } = createRequire(resolve('package.json'))('@playwright/test') as typeof Playwright;

const WARM_UPS = 3;
const MOVES = 9;
/** In pixels; more than a step of any slider. */
const STRIDE = 6;
const RESULT = '[aria-label="Result"]';

/** Milliseconds from an input to the paint after the last change that it causes. */
interface Latency {
  charts: number;
  withTables: number;
}

/** Runs in the page, and answers for the next move of the pointer once the result has come to rest. */
function watchNextMove(selector: string): { latency: Promise<Latency> } {
  const result = document.querySelector(selector) as Element;
  const latency = new Promise<Latency>((answer, fail) => {
    const painted = { charts: NaN, withTables: NaN };
    let input = NaN;
    let rest = setTimeout(() => fail(new Error('The move changed nothing')), 10_000);
    addEventListener('pointermove', ({ timeStamp }) => (input = timeStamp), { once: true, capture: true });
    const observer = new MutationObserver((changes) => {
      const isInChart = changes.some(({ target }) =>
        target.parentElement?.closest('figure, [role="img"], [role="group"]:not(:has(table))'),
      );
      clearTimeout(rest);
      // A message sent from an animation frame arrives when that frame has been painted.
      const { port1, port2 } = new MessageChannel();
      requestAnimationFrame(() => port2.postMessage(null));
      port1.onmessage = () => {
        painted.withTables = performance.now() - input;
        if (isInChart) painted.charts = painted.withTables;
        clearTimeout(rest);
        if (document.querySelector('[aria-busy="true"]')) return;
        rest = setTimeout(() => {
          observer.disconnect();
          answer(painted);
        }, 150);
      };
    });
    observer.observe(result, { subtree: true, childList: true, attributes: true, characterData: true });
  });
  return { latency };
}

async function timeMoves(
  page: Playwright.Page,
  name: string,
  [x, y]: number[],
  stride: number,
): Promise<void> {
  const latencies: Latency[] = [];
  await sleep(300);
  for (let move = 1; move <= WARM_UPS + MOVES; move++) {
    const watch = await page.evaluateHandle(watchNextMove, RESULT);
    await page.mouse.move(x + stride * move, y);
    latencies.push(await watch.evaluate(({ latency }) => latency));
  }
  const redraws = latencies.slice(WARM_UPS).filter(({ charts }) => charts > 0);
  if (redraws.length < MOVES / 2) throw new Error(`${name}: most moves redrew nothing`);
  const shown = (part: keyof Latency): string =>
    `${median(redraws.map((latency) => latency[part])).toFixed(0)} ms`.padStart(13);
  console.log(name.padEnd(42) + shown('charts') + shown('withTables'));
}

async function centreOf(target: Playwright.Locator): Promise<[number, number]> {
  await target.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const box = await target.boundingBox();
  if (!box) throw new Error(`${String(target)} is not on the screen`);
  return [box.x + box.width / 2, box.y + box.height / 2];
}

/** Drags the thumb towards the farther end of its track. */
async function drag(page: Playwright.Page, name: string, slider: string): Promise<void> {
  const thumb = page.getByRole('slider', { name: slider, exact: true });
  const [x, y] = await centreOf(thumb);
  const share = await thumb.evaluate(
    ({ ariaValueNow, ariaValueMax }) => Number(ariaValueNow) / Number(ariaValueMax),
  );
  await page.mouse.move(x, y);
  await page.mouse.down();
  await timeMoves(page, name, [x, y], share >= 0.5 ? -STRIDE : STRIDE);
  await page.mouse.up();
}

async function open(page: Playwright.Page, path: string): Promise<void> {
  await page.goto(path);
  await page.locator(`${RESULT}[aria-busy="false"] figure .recharts-surface`).first().waitFor();
  const kilobytes = await page.evaluate(() =>
    (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
      .filter(({ name }) => name.endsWith('.js') && !name.includes('worker'))
      .reduce((total, { decodedBodySize }) => total + decodedBodySize / 1000, 0),
  );
  console.log(`${path} (${kilobytes.toFixed(0)} kB of script)`);
}

/** Gives the home's draft the examples' year of load and PV, in quarter hours. */
async function openYear(page: Playwright.Page): Promise<void> {
  const response = await page.request.get('/api/v1/forecasts');
  const forecasts = (await response.json()) as { id: string; kind: string; steps: number }[];
  const [load, pv] = ['load', 'pv'].map((wanted) => ({
    forecast: forecasts.find(({ kind, steps }) => kind === wanted && steps >= 8760)?.id,
  }));
  const window = { start: '2026-01-01', end: '2027-01-01', stepMinutes: 15, timeZone: 'Europe/Amsterdam' };
  await page.evaluate(
    (year) => {
      const key = 'gridhull.draft.home';
      localStorage.setItem(key, JSON.stringify({ ...JSON.parse(localStorage[key] as string), ...year }));
    },
    { load, pv, window },
  );
  await open(page, '/home-schedule');
}

async function timePages(page: Playwright.Page): Promise<void> {
  console.log(`Median of ${MOVES} moves, input to paint`.padEnd(42) + '       charts  with tables');
  await open(page, '/home-schedule');
  await drag(page, '  k', 'Slide k');
  await drag(page, '  battery capacity', 'Slide the capacity');
  await open(page, '/cost-curves');
  await drag(page, '  the point on the curve', 'Level slope k');
  await drag(page, '  battery capacity', 'Slide the capacity');
  await open(page, '/grid-dispatch');
  await drag(page, '  share of the band', 'Slide the share of the band');
  await page.getByRole('switch', { name: 'Use a battery' }).press('Space');
  await drag(page, '  battery capacity', 'Slide the capacity');
  await openYear(page);
  await drag(page, '  a year of 35,040 steps: capacity', 'Slide the capacity');
  await drag(page, '  a year: zoom', 'Last step shown');
  await timeMoves(page, '  a year: pointer', await centreOf(page.getByRole('figure').first()), STRIDE);
}

async function main(): Promise<void> {
  const browser = await chromium.launch(launchOptions);
  await whileRunning(['serve', '--port', '0'], {}, async ({ origin }) => {
    await ask(origin, 'examples', {});
    await timePages(await browser.newPage({ baseURL: origin, viewport: { width: 1440, height: 1000 } }));
  }).finally(() => browser.close());
}

void main();
