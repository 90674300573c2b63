import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Job, PortfolioStudy, StoredItem } from '@gridhull/contracts';
import { HOME_BATTERY, meterCsv, PORTFOLIO_TARIFFS, windowOf } from './made-up';

export interface Running {
  pid: number;
  /** Of a server. */
  origin: string;
}

/** Runs the built command on an empty data folder for as long as `work` takes. */
export async function whileRunning(
  words: string[],
  settings: Record<string, string>,
  work: (running: Running) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'gridhull-bench-'));
  const child = spawn(process.execPath, ['dist/node/cli.js', ...words], {
    env: {
      ...process.env,
      DATABASE_URL: '',
      GRIDHULL_DATA_DIR: folder,
      GRIDHULL_LOG_LEVEL: 'warn',
      ...settings,
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  try {
    const [greeting] = (await Promise.race([once(child.stdout, 'data'), closed])) as unknown[];
    await work({ pid: child.pid ?? 0, origin: /http:\S+/.exec(String(greeting))?.[0] ?? '' });
  } finally {
    child.kill();
    await closed;
    rmSync(folder, { recursive: true });
  }
}

/** Posts a form or JSON if there is a body. Any error answer throws. */
export async function ask<Answer>(origin: string, path: string, body?: object): Promise<Answer> {
  const content =
    body instanceof FormData
      ? { body }
      : { body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } };
  const response = await fetch(`${origin}/api/v1/${path}`, body && { method: 'POST', ...content });
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return response.json() as Promise<Answer>;
}

export function meterUpload(seed: number, hours: number): FormData {
  const form = new FormData();
  form.append('name', 'Made-up meter');
  form.append('file', new Blob([meterCsv(seed, hours)]), 'meter.csv');
  return form;
}

/** Starts a job of hourly home-years under five tariffs. Each home fetches its load from the store. */
export async function startPortfolio(origin: string, homes: number): Promise<Job> {
  const { id: forecast } = await ask<StoredItem>(origin, 'forecasts', meterUpload(0, 8760));
  const study: PortfolioStudy = {
    kind: 'portfolio',
    window: windowOf(8760, 60),
    battery: HOME_BATTERY,
    tariffs: PORTFOLIO_TARIFFS,
    homes: Array.from({ length: homes }, (_, i) => ({
      name: `home ${i}`,
      load: { forecast, scale: 1 + i / homes },
    })),
  };
  return ask(origin, 'jobs', { name: 'Made-up homes', study });
}
