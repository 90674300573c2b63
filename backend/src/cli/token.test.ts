import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtCommand, refusal } from '../../test/built-command';

const { env, gridhull, serve } = builtCommand();

it.each([['--host', '0.0.0.0'], ['--require-token']])(
  'does not serve with %s and no token',
  async (...words) => {
    expect(await gridhull('serve', '--port', '0', ...words)).toEqual(refusal(/gridhull token create/));
  },
);

it('makes, lists and revokes a token, which is stored as a hash only', async () => {
  const token = (await gridhull('token', 'create', 'control room', '--read-only')).stdout.trim();
  const stored = readFileSync(join(env.GRIDHULL_DATA_DIR, 'gridhull.sqlite'), 'latin1');
  expect([stored.includes('control room'), stored.includes(token.slice(-20))]).toEqual([true, false]);
  expect(await gridhull('token', 'create', 'control room')).toEqual(refusal(/already a token/));
  expect((await gridhull('token', 'list')).stdout).toMatch(/^control room +read-only/);

  const server = await serve({ GRIDHULL_LOG_LEVEL: 'debug' }, '--require-token');
  const list = () => server.api('get', 'tariffs').set('Authorization', `Bearer ${token}`);
  await list().expect(200);
  expect((await gridhull('token', 'revoke', 'control room')).status).toBe(0);
  await list().expect(401);
  expect(await gridhull('token', 'revoke', 'control room')).toEqual(refusal(/no token/));
  expect(server.printed.stderr).toContain('"token":"control room"');
  expect(server.printed.stderr).not.toContain(token);
});
