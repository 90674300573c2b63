/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its first parameter. */
import { test as base, expect } from '@playwright/test';
import { withServer } from './server';

/**
 * Each test starts with an empty store, and fails on any console error or uncaught exception.
 * Chromium logs every 4xx answer, so a test that provokes one calls `allowError(/status of 4/)`.
 */
export const test = base.extend({
  // One for each of Playwright's workers.
  sharedOrigin: [({}, use) => withServer(async ({ start }) => use(await start())), { scope: 'worker' }],
  baseURL: ({ sharedOrigin }, use) => use(sharedOrigin),
  // For a test that stops or locks its server.
  ownServer: ({}, use) => withServer(use),
  // A page starts on tomorrow where its forecast has that day, so the tests always run on the same one.
  context: async ({ context }, use) => {
    await context.addInitScript(
      (shift) => {
        const now = Date.now;
        Date.now = () => now() + shift;
      },
      Date.parse('2026-12-21T04:00Z') - Date.now(),
    );
    await use(context);
  },
  emptyStore: [
    async ({ request }, use) => {
      for (const collection of ['jobs', 'studies', 'tariffs', 'fleets', 'batteries', 'forecasts']) {
        const items = await (await request.get(`/api/v1/${collection}`)).json();
        for (const { id } of items)
          await expect(await request.delete(`/api/v1/${collection}/${id}`)).toBeOK();
      }
      await use(undefined);
    },
    { auto: true },
  ],
  allowError: [
    async ({ context }, use) => {
      const errors: string[] = [];
      const allowed: RegExp[] = [];
      context.on('console', (message) => {
        if (message.type() === 'error') errors.push(message.text());
      });
      context.on('weberror', (failure) => errors.push(String(failure.error())));
      await use((pattern) => allowed.push(pattern));
      expect(errors.filter((error) => !allowed.some((pattern) => pattern.test(error)))).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
