import { once } from 'node:events';
import { request } from 'node:http';
import { LIMITS } from '@gridhull/contracts';
import { DataSource } from 'typeorm';
import { HOME, PRICE_CSV } from '../../test/fixtures';
import { refused, testServer } from '../../test/test-server';
import { Tokens } from './tokens';

const { api, http, provider, restart, upload } = testServer();
const tokens = () => new Tokens(provider(DataSource));

describe('without a login', () => {
  test.each(['localhost:4280', 'LOCALHOST', '127.0.0.1:8080', '[::1]:4280'])(
    'the host %s is answered',
    (host) =>
      api('get', 'health')
        .set({ Host: host, Origin: `http://${host}` })
        .expect(200),
  );

  test.each([
    ['Host', 'site.example'],
    ['Host', '127.0.0.1.site.example'],
    ['Host', 'localhost.site.example:4280'],
    ['Origin', 'https://site.example'],
    ['Origin', 'http://127.0.0.1:1'],
    ['Origin', 'null'],
  ])('a %s of %s is refused', async (header, value) => {
    for (const asked of [api('post', 'examples'), http().get('/')])
      expect((await refused(asked.set(header, value), 403)).field).toBe(header);
  });

  test('another site may link to the server, but not embed it', async () => {
    const from = (destination) =>
      api('get', 'health').set({ 'Sec-Fetch-Site': 'cross-site', 'Sec-Fetch-Dest': destination });
    await from('document').expect(200);
    await refused(from('script'), 403);
  });

  test('every answer has the security headers', async () => {
    for (const path of ['/api/v1/health', '/api/v1/nothing', '/api/docs']) {
      const { headers } = await http().get(path);
      expect(headers['content-security-policy']).toMatch(
        /default-src 'self';script-src 'self' 'wasm-unsafe-eval';.*frame-ancestors 'none'/,
      );
      expect(headers['x-content-type-options']).toBe('nosniff');
      expect(headers).not.toHaveProperty('x-powered-by');
    }
  });

  test('too large a body is refused before it is sent', async () => {
    const headers = { 'Content-Type': 'application/json', 'Content-Length': 2 ** 30 };
    const asking = request(api('post', 'run').url, { method: 'POST', headers });
    asking.flushHeaders();
    const [answer] = await once(asking, 'response');
    expect(answer.statusCode).toBe(413);
    expect(String(await once(answer, 'data'))).toMatch('at most 100 MB');
    asking.destroy();
  });

  test('a form with too many fields is refused', async () => {
    const fields = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`field${i}`, 'text']));
    expect((await refused(upload(PRICE_CSV, fields), 400)).message).toMatch('Too many fields');
  });

  test('each limit on a study is refused by name', async () => {
    const run = (body) => api('post', 'run').type('json').send(body);
    expect((await refused(run('['.repeat(1e6)), 400)).message).toMatch(`more than ${LIMITS.nesting} deep`);
    const century = { ...HOME.window, end: '2126-01-01T00:00' };
    expect(await refused(run({ ...HOME, window: century }))).toMatchObject({
      field: expect.stringMatching('window'),
      message: expect.stringMatching(/600,?000/),
    });
    const generators = Array.from({ length: LIMITS.generators + 1 }, (_, i) => ({
      name: `G${i}`,
      linearCost: 1,
    }));
    expect(
      await refused(run({ kind: 'dispatch', unit: 'MW', window: HOME.window, load: 1, generators })),
    ).toMatchObject({
      field: 'generators',
      message: expect.stringMatching(/1,?000/),
    });
  });

  test('too many requests get 429 and a time to wait', async () => {
    await restart({ GRIDHULL_REQUESTS_PER_MINUTE: '2' });
    for (const path of ['health', 'tariffs']) await api('get', path).expect(200);
    const { message } = await refused(api('get', 'tariffs').expect('Retry-After', /^\d+$/), 429);
    expect(message).toMatch(/More than 2 requests.*try again in \d+ s/);
  });
});

describe('with tokens', () => {
  let reader, writer;
  const as = (token, asked) => asked.set('Authorization', `Bearer ${token}`);

  beforeAll(async () => {
    [reader, writer] = [
      await tokens().create('reader', 'read-only'),
      await tokens().create('writer', 'read-write'),
    ];
    await restart({ needsToken: true });
  });

  test('every route but the open ones needs a token, and every one that stores needs a read-write token', async () => {
    const { paths } = (await api('get', 'openapi.json').expect(200)).body;
    const [open, readable] = [[], []];
    for (const [path, operations] of Object.entries(paths))
      for (const method of Object.keys(operations)) {
        const name = `${method} ${path.slice('/api/v1/'.length)}`;
        if ((await as('gridhull_wrong', http()[method](path))).status !== 401) open.push(name);
        else if (method !== 'get' && (await as(reader, http()[method](path))).status !== 403)
          readable.push(name);
      }
    expect(open.sort()).toEqual([
      'delete session',
      'get health',
      'get openapi.json',
      'get session',
      'post session',
    ]);
    expect(readable.filter((name) => !name.endsWith('/preview'))).toEqual(['post run']);
    for (const path of ['/API/V1/tariffs', '/api/v1/Tariffs/']) await refused(http().get(path), 401);
  });

  test('a read-only token reads and runs, from any host name', async () => {
    await as(writer, upload(PRICE_CSV, { name: 'Prices' })).expect(201);
    expect(
      (await as(reader, api('get', 'forecasts').set('Host', 'grid.example')).expect(200)).body,
    ).toHaveLength(1);
    await as(reader, api('post', 'run').send(HOME)).expect(200);
    await refused(as(writer, api('post', 'examples').set('Origin', 'https://site.example')), 403);
  });

  test('a browser signs in with a cookie, which ends when the token is revoked', async () => {
    const token = await tokens().create('visitor', 'read-only');
    expect((await api('get', 'session')).body).toEqual({ needsToken: true });
    await refused(api('post', 'session').send({ token: 'wrong' }), 401);
    await refused(api('post', 'session').send({ token: 'long'.repeat(2000) }), 413);
    const { body, headers } = await api('post', 'session')
      .send({ token: ` ${token}\n` })
      .expect(200);
    expect(body).toEqual({ needsToken: true, access: 'read-only', name: 'visitor' });
    const [cookie] = headers['set-cookie'];
    expect(cookie).toMatch(/HttpOnly; SameSite=Strict/);
    const list = () => api('get', 'tariffs').set('Cookie', `other=1; ${cookie.split(';')[0]}`);
    await list().expect(200);
    await tokens().revoke('visitor');
    await refused(list().expect('WWW-Authenticate', 'Bearer'), 401);
  });

  test('each token has a rate of its own', async () => {
    await restart({ needsToken: true, GRIDHULL_REQUESTS_PER_MINUTE: '1' });
    for (const token of [reader, writer]) await as(token, api('get', 'tariffs')).expect(200);
    await refused(as(reader, api('get', 'tariffs')), 429);
  });
});
