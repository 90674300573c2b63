import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import request from 'supertest';
import { createApp } from '../src/app';
import { threadProgram } from '../src/threads/pool';
import { root, scratchFolder } from './fixtures';
import { newDatabase } from './postgres';

const isOnPostgres = () => expect.getState().testPath.endsWith('.postgres.test.ts');

/** A server on an empty store of its own, for the tests of one file. */
export function testServer() {
  const folder = scratchFolder();
  const folders = { own: folder, dashboard: join(folder, 'dashboard') };
  const store = { folder: join(folder, 'store'), url: undefined };
  let app;
  const start = async (needsToken = false) => {
    app = await createApp({
      store,
      needsToken,
      dashboardFolder: folders.dashboard,
      examplesFolder: join(root, 'data'),
    });
    await app.listen(0, '127.0.0.1');
  };
  beforeAll(async () => {
    if (isOnPostgres()) store.url = await newDatabase();
    threadProgram.path = join(folder, 'thread.js');
    execFileSync(process.execPath, [join(root, 'scripts', 'bundle-thread.mjs'), threadProgram.path]);
    return start();
  });
  afterAll(async () => {
    await app.close();
    rmSync(folder, { recursive: true });
  });

  const http = () => request(app.getHttpServer());
  const api = (method, path) => http()[method](`/api/v1/${path}`);
  return {
    folders,
    http,
    api,
    provider: (token) => app.get(token),
    /** `needsToken` and environment variables hold until the next restart. */
    restart: async ({ needsToken, ...settings } = {}) => {
      await app.close();
      Object.assign(process.env, settings);
      await start(needsToken).finally(() =>
        Object.keys(settings).forEach((name) => Reflect.deleteProperty(process.env, name)),
      );
    },
    upload: (csv, fields, path = 'forecasts') =>
      api('post', path).field(fields).attach('file', Buffer.from(csv), 'a.csv'),
  };
}

/** Checks that an answer is a problem with this status, and gives its first fault. */
export async function refused(pending, status = 422) {
  const { body } = await pending.expect(status).expect('Content-Type', /^application\/problem\+json/);
  expect(body).toMatchObject({ status, title: expect.any(String), detail: expect.any(String) });
  return body.faults[0];
}
