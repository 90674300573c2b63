import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const cli = join(process.env.GRIDHULL_TEST_BUILD ?? 'dist', 'node', 'cli.js');

/** Lends `use` the built command on an empty store, with a server that it can start and stop. */
export async function withServer(use) {
  const folder = mkdtempSync(join(tmpdir(), 'gridhull-browser-'));
  const env = { ...process.env, DATABASE_URL: '', GRIDHULL_DATA_DIR: folder, GRIDHULL_LOG_LEVEL: 'error' };
  let child;
  let port = '0';
  const stop = async () => {
    if (child?.kill('SIGKILL')) await once(child, 'exit');
    child = undefined;
  };
  try {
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
          stdio: ['ignore', 'pipe', 'inherit'],
        });
        const [origin] = String(await once(child.stdout, 'data')).match(/http:\S+/);
        port = new URL(origin).port;
        return origin;
      },
    });
  } finally {
    await stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
