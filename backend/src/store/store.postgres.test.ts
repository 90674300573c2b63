import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { builtCommand, contents, refusal } from '../../test/built-command';
import { until } from '../../test/long-studies';
import { FUTURE_MIGRATION, OLD_TARIFF, writeOldStore } from '../../test/old-store';
import { newDatabase, query } from '../../test/postgres';

const { env, folder, gridhull, newStore, serve } = builtCommand();

test('a store goes from SQLite to PostgreSQL and back with every item', async () => {
  const first = await serve();
  await first.api('post', 'examples').expect(200);
  for (let count = 0; count < 45; count++)
    await first
      .api('post', 'tariffs')
      .send({ name: `"'$1 ${count}`, tariff: { price: count } })
      .expect(201);
  const before = await contents(first);

  env.DATABASE_URL = await newDatabase();
  expect(await gridhull('copy-store')).toMatchObject({ status: 0 });
  expect(await gridhull('copy-store')).toEqual(refusal(/already holds/));
  newStore();
  expect(await contents(await serve())).toEqual(before);

  const file = join(folder, 'from-postgres.sqlite');
  expect(await gridhull('backup', file)).toMatchObject({ status: 0 });
  delete env.DATABASE_URL;
  expect(await gridhull('restore', file)).toMatchObject({ status: 0 });
  expect(await contents(await serve())).toEqual(before);
});

test('two servers start on an older store, which is backed up once; a newer one is refused', async () => {
  const url = (env.DATABASE_URL = await newDatabase());
  await writeOldStore({ type: 'postgres', url });
  for (const server of await Promise.all([serve(), serve()]))
    expect(await server.get('tariffs')).toEqual([OLD_TARIFF]);
  const backups = join(env.GRIDHULL_DATA_DIR, 'backups');
  expect(readdirSync(backups)).toHaveLength(1);

  await query(url, FUTURE_MIGRATION);
  expect(await gridhull('worker')).toEqual(refusal(/newer Gridhull/));
  env.DATABASE_URL = await newDatabase();
  await gridhull('restore', join(backups, readdirSync(backups)[0]));
  expect(await (await serve()).get('tariffs')).toEqual([OLD_TARIFF]);
});

test('a server outlives the loss of its connections, and no message holds the password', async () => {
  const url = new URL(await newDatabase());
  url.password = 'secret';
  env.DATABASE_URL = url.href;
  const server = await serve();
  await query(
    url.href,
    'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
  );
  await until(
    () => server.api('get', 'health'),
    ({ status }) => status === 200,
  );

  env.DATABASE_URL += '_missing';
  const failed = await gridhull('backup');
  expect(failed).toEqual(refusal(/DATABASE_URL: .*does not exist/));
  expect(failed.stderr + server.printed.stdout).not.toContain('secret');
});
