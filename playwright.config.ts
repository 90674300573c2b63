import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium';

const { GRIDHULL_TEST_BUILD = 'dist', GRIDHULL_TEST_PORT = '4871' } = process.env;

/** Each process that loads this file removes its own folder. */
const dataDir = mkdtempSync(join(tmpdir(), 'gridhull-browser-'));
process.on('exit', () => rmSync(dataDir, { recursive: true, force: true }));

const baseURL = `http://127.0.0.1:${GRIDHULL_TEST_PORT}`;

export default defineConfig({
  testDir: 'frontend/test',
  outputDir: `test-results/${GRIDHULL_TEST_PORT}`,
  // The tests share one store, which is emptied before each.
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 1000 },
    // Far from every site in the tests, so that a time shown in the browser's zone is noticed.
    timezoneId: 'Pacific/Auckland',
    screenshot: 'only-on-failure',
    launchOptions,
  },
  webServer: {
    command: `node "${GRIDHULL_TEST_BUILD}/node/cli.js" serve --host 127.0.0.1 --port ${GRIDHULL_TEST_PORT}`,
    url: `${baseURL}/api/v1/health`,
    env: { GRIDHULL_DATA_DIR: dataDir, DATABASE_URL: '', GRIDHULL_LOG_LEVEL: 'error' },
  },
});
