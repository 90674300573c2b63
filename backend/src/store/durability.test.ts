import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { builtCommand, contents } from '../../test/built-command';
import { HOME } from '../../test/fixtures';
import { until } from '../../test/long-studies';
import { refused } from '../../test/test-server';

const { env, serve } = builtCommand();

const STEPS = 4000;
const LOAD = Array.from({ length: STEPS }, (_, step) => 1 + (step % 7));
const CSV = Buffer.from(
  [
    'Time,A (kW),B (kW)',
    ...LOAD.map((load, step) => `${new Date(Date.UTC(2026, 0, 1, step)).toISOString()},${load},${load}`),
  ].join('\n'),
);

/** Two forecasts of one name, which are stored together or not at all. */
const uploadPair = ({ api }, name) =>
  api('post', 'forecasts/batch')
    .field('series', JSON.stringify(['A (kW)', 'B (kW)'].map((column) => ({ name, column }))))
    .attach('file', CSV, 'pair.csv');
const save = ({ api }, name) => api('post', 'studies').send({ name, study: HOME });

async function expectWhole(server, acknowledged) {
  const items = Object.values(await contents(server));
  expect(items.map(({ name }) => name)).toEqual(expect.arrayContaining(acknowledged));
  for (const item of items) {
    if (item.result) expect(item.result.cost).toBeCloseTo(0.5, 12);
    else
      expect(items.filter(({ name }) => name === item.name).map(({ values }) => values)).toEqual([
        LOAD,
        LOAD,
      ]);
  }
  const store = new Sqlite(join(env.GRIDHULL_DATA_DIR, 'gridhull.sqlite'), { readonly: true });
  expect(store.pragma('integrity_check', { simple: true })).toBe('ok');
  store.close();
  return items;
}

test('after kill -9 amid uploads and saves, what was acknowledged is there, and nothing is half there', async () => {
  const acknowledged = [];
  let sent = 0;
  for (const writes of [1, 2, 4]) {
    const server = await serve();
    const keepSending = async (send, noun) => {
      for (;;) {
        const name = `${noun} ${sent++}`;
        const answer = await send(server, name).catch(() => undefined);
        if (!answer) return;
        expect(answer.status).toBe(201);
        acknowledged.push(name);
      }
    };
    const from = acknowledged.length;
    const clients = [
      keepSending(uploadPair, 'pair'),
      keepSending(uploadPair, 'pair'),
      keepSending(save, 'study'),
    ];
    await until(
      () => acknowledged.slice(from),
      (names) =>
        ['pair', 'study'].every((noun) => names.filter((name) => name.startsWith(noun)).length >= writes),
    );
    await Promise.all([server.stop('SIGKILL'), ...clients]);
  }
  await expectWhole(await serve(), acknowledged);
});

test('a disk that takes no more gives 507, and leaves the store whole and readable', async () => {
  const server = await serve({ fileKilobytes: 600 });
  const acknowledged = [];
  while (acknowledged.length < 100 && (await uploadPair(server, `pair ${acknowledged.length}`)).ok)
    acknowledged.push(`pair ${acknowledged.length}`);
  expect(acknowledged).not.toEqual([]);
  expect((await refused(uploadPair(server, 'one more'), 507)).message).toMatch('disk is full');
  expect(await expectWhole(server, acknowledged)).toHaveLength(2 * acknowledged.length);

  await server.stop('SIGKILL');
  const withRoom = await serve();
  await uploadPair(withRoom, 'one more').expect(201);
  await expectWhole(withRoom, [...acknowledged, 'one more']);
});

test('a server that is told to stop answers the request in hand, and logs in JSON', async () => {
  const server = await serve({ GRIDHULL_LOG_LEVEL: 'info' });
  const headers = { 'Content-Type': 'application/json', Expect: '100-continue' };
  const saving = request(`${server.origin}/api/v1/studies`, { method: 'POST', headers });
  await once(saving, 'continue');
  const stopped = server.stop();
  await until(
    () => server.printed.stderr,
    (text) => text.includes('stopping'),
  );
  const [answer] = await once(saving.end(JSON.stringify({ name: 'Last', study: HOME })), 'response');
  expect(answer.resume().statusCode).toBe(201);
  expect(await stopped).toBe(0);

  const lines = server.printed.stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.map(({ msg }) => msg)).toEqual(['listening', 'stopping', 'request', 'stopped']);
  expect(lines[2]).toMatchObject({ level: 'info', method: 'POST', path: '/api/v1/studies', status: 201 });
  await expectWhole(await serve(), ['Last']);
});
