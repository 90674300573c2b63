import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import request from 'supertest';
import { root, scratchFolder } from './fixtures';
import { until } from './long-studies';

export const refusal = (pattern) => ({ status: 2, stdout: '', stderr: expect.stringMatching(pattern) });

/** The command line, freshly bundled, for the tests of one file. Each test starts with `env` on a new data folder. */
export function builtCommand() {
  const folder = scratchFolder();
  const cli = join(folder, 'node', 'cli.js');
  const env = {};
  const running = [];
  let stores = 0;
  const newStore = () => (env.GRIDHULL_DATA_DIR = join(folder, `store-${stores++}`));

  beforeAll(() => execFileSync(process.execPath, [join(root, 'scripts/bundle.mjs'), join(folder, 'node')]));
  beforeEach(() => {
    for (const name of Object.keys(env)) Reflect.deleteProperty(env, name);
    newStore();
  });
  afterEach(() => Promise.all(running.splice(0).map(({ stop }) => stop('SIGKILL'))));
  afterAll(() => rmSync(folder, { recursive: true }));

  const gridhull = (...words) =>
    new Promise((done) =>
      execFile(
        process.execPath,
        [cli, ...words],
        { env: { ...process.env, ...env }, maxBuffer: 2 ** 26 },
        (error, stdout, stderr) => done({ status: error?.code ?? 0, stdout, stderr }),
      ),
    );

  /** Starts a command that keeps running. With `fileKilobytes`, no file that it writes can grow past that size. */
  async function launch(words, ready, { fileKilobytes = 'unlimited', ...settings } = {}) {
    const child = spawn(
      'bash',
      ['-c', `ulimit -f ${fileKilobytes}; exec "$@"`, '-', process.execPath, cli, ...words],
      {
        env: { ...process.env, ...env, ...settings },
      },
    );
    const printed = { stdout: '', stderr: '' };
    for (const stream of Object.keys(printed)) child[stream].on('data', (text) => (printed[stream] += text));
    const closed = once(child, 'close');
    const stop = async (signal = 'SIGTERM') => (child.kill(signal), (await closed)[0]);
    running.push({ stop });
    await until(
      () => printed,
      ({ stdout }) => ready.test(stdout) || child.exitCode !== null,
    );
    expect(printed).toMatchObject({ stdout: expect.stringMatching(ready) });
    return { printed, stop };
  }

  async function serve(settings = {}, ...words) {
    const address = /http:\/\/127\.0\.0\.1:\d+/;
    const server = await launch(['serve', '--port', '0', ...words], address, settings);
    const [origin] = server.printed.stdout.match(address);
    const api = (method, path) => request(origin)[method](`/api/v1/${path}`);
    const get = async (path) => (await api('get', path).expect(200)).body;
    return { ...server, origin, api, get };
  }

  return { folder, cli, env, newStore, gridhull, launch, serve };
}

/** Every item of a store, whole. */
export async function contents({ get }) {
  const items = {};
  for (const collection of ['forecasts', 'tariffs', 'fleets', 'batteries', 'studies', 'jobs'])
    for (const { id } of await get(collection))
      items[`${collection}/${id}`] = await get(`${collection}/${id}`);
  return items;
}
