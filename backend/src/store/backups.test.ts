import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { builtCommand, contents, refusal } from '../../test/built-command';
import { FUTURE_MIGRATION, OLD_TARIFF, writeOldStore } from '../../test/old-store';

const { env, folder, gridhull, serve } = builtCommand();
const storeFile = () => join(env.GRIDHULL_DATA_DIR, 'gridhull.sqlite');
const backups = () =>
  readdirSync(join(env.GRIDHULL_DATA_DIR, 'backups')).map((name) =>
    join(env.GRIDHULL_DATA_DIR, 'backups', name),
  );
const oldStore = () => writeOldStore({ type: 'better-sqlite3', database: storeFile() });
function sql(file, text) {
  const store = new Sqlite(file);
  const statement = store.prepare(text);
  const answer = statement.reader ? statement.pluck().all() : statement.run();
  store.close();
  return answer;
}

test('a backup of a running server restores every item, and the replaced store is kept', async () => {
  const server = await serve();
  const { body } = await server.api('post', 'examples').expect(200);
  const before = await contents(server);
  const file = join(folder, "Anna's backup");
  expect((await gridhull('backup', file)).status).toBe(0);
  expect(statSync(file).mode & 0o077).toBe(0);
  expect(await gridhull('backup', file)).toEqual(refusal(/already exists/));

  await server.api('patch', `studies/${body.studies[0].id}`).send({ name: 'Later' }).expect(200);
  expect(await gridhull('restore', file)).toEqual(refusal(/in use; stop the server/));
  await server.stop('SIGKILL');
  expect((await gridhull('restore', file)).stdout).toContain(backups()[0]);
  expect(await contents(await serve())).toEqual(before);
  expect(sql(backups()[0], 'SELECT name FROM study')).toContain('Later');
});

test('an older store is backed up as it was, and then migrated', async () => {
  await oldStore();
  expect(await (await serve()).get('tariffs')).toEqual([OLD_TARIFF]);
  expect(backups()).toEqual([expect.stringMatching(/before-migration/)]);
  expect(sql(backups()[0], 'SELECT name FROM migrations')).toHaveLength(1);
  expect(sql(backups()[0], 'SELECT id FROM tariff')).toEqual(['old']);
});

test.each([
  ['newer', () => sql(storeFile(), FUTURE_MIGRATION), /newer Gridhull/],
  ['damaged', () => writeFileSync(storeFile(), 'not a database '.repeat(500)), /gridhull restore/],
])('a %s store is not opened or restored from, and a backup replaces it', async (_, spoil, advice) => {
  await oldStore();
  await gridhull('backup');
  const [backup] = backups();
  spoil();
  const spoilt = readFileSync(storeFile());
  expect(await gridhull('serve', '--port', '0')).toEqual(refusal(advice));
  expect(await gridhull('restore', storeFile())).toEqual(refusal(/newer|damaged/));
  expect(readFileSync(storeFile()).equals(spoilt)).toBe(true);
  expect((await gridhull('restore', backup)).status).toBe(0);
  expect(await (await serve()).get('tariffs')).toEqual([OLD_TARIFF]);
});

test('what is not a store is refused by name', async () => {
  expect(await gridhull('backup')).toEqual(refusal(/GRIDHULL_DATA_DIR.*no store yet/));
  expect(await gridhull('restore', 'nothing')).toEqual(refusal(/nothing: there is no such file/));
  sql(join(folder, 'other.sqlite'), 'CREATE TABLE notes (text)');
  expect(await gridhull('restore', join(folder, 'other.sqlite'))).toEqual(refusal(/not a Gridhull store/));
  env.DATABASE_URL = 'mysql://me:secret@localhost/gridhull';
  expect(await gridhull('backup')).toEqual(refusal(/^error: DATABASE_URL: is not a PostgreSQL address/));
});
