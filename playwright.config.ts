import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium';

export default defineConfig({
  testDir: 'frontend/test',
  workers: 2,
  fullyParallel: true,
  timeout: 150_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 1000 },
    // Far from every site in the tests, so that a time shown in the browser's zone is noticed.
    timezoneId: 'Pacific/Auckland',
    screenshot: 'only-on-failure',
    launchOptions,
  },
});
