import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { test as base } from './fixture';

const cli = join(process.env.GRIDHULL_TEST_BUILD ?? 'dist', 'node', 'cli.js');

/** For a test that needs a server to itself: to stop it, or to lock it. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  ownServer: async ({}, use, { outputDir }) => {
    const env = { ...process.env, DATABASE_URL: '', GRIDHULL_DATA_DIR: join(outputDir, 'store') };
    let child;
    let port = '0';
    const stop = async () => {
      if (child?.kill('SIGKILL')) await once(child, 'exit');
      child = undefined;
    };
    await use({
      stop,
      gridhull: (...words) =>
        execFileSync(process.execPath, [cli, ...words], { env, stdio: 'pipe' })
          .toString()
          .trim(),
      /** Resolves to the server's address, which a restart keeps. */
      async start(...words) {
        child = spawn(process.execPath, [cli, 'serve', '--port', port, ...words], {
          env,
          stdio: ['ignore', 'pipe', 'ignore'],
        });
        const [origin] = String(await once(child.stdout, 'data')).match(/http:\S+/);
        port = new URL(origin).port;
        return origin;
      },
    });
    await stop();
  },
});
