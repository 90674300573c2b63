import { existsSync, statSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Refusal } from '@gridhull/contracts';
import Sqlite from 'better-sqlite3';
import type { DataSource } from 'typeorm';
import { publish, withDraft } from './backup';
import { connectFile, using } from './connect';
import { copyRows, tablesOf } from './copy-rows';
import { openStore } from './open-store';
import { backupFile, placeName, sqliteFile, type StorePlace } from './place';
import { schemaVersion } from './schema-version';
import { codeOf, isDamaged } from './store-faults';

/** Copies a sound store to `draft`, and leaves the original untouched. */
function copySound(file: string, draft: string): void {
  const refusal = (cause: string): Refusal =>
    new Refusal({ field: file, message: `${cause}; name a file that gridhull backup wrote` });
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw refusal('there is no such file');
  let source: Sqlite.Database | undefined;
  try {
    source = new Sqlite(file, { readonly: true });
    if (source.pragma('integrity_check', { simple: true }) !== 'ok') throw refusal('this store is damaged');
    const tables = source.prepare('SELECT name FROM sqlite_schema').pluck().all();
    if (!tables.includes('migrations') || !tables.includes('forecast'))
      throw refusal('this is not a Gridhull store');
    source.prepare('VACUUM INTO ?').run(draft);
  } catch (error) {
    if (codeOf(error) === 'SQLITE_CANTOPEN') throw refusal('this file cannot be read');
    throw isDamaged(error) ? refusal('this is not a Gridhull store, or it is damaged') : error;
  } finally {
    source?.close();
  }
}

/** SQLite only leaves WAL mode when no other process has the store open. */
function refuseInUse(file: string): void {
  const store = new Sqlite(file, { timeout: 0 });
  try {
    store.pragma('journal_mode = DELETE');
  } catch (error) {
    if (codeOf(error) === 'SQLITE_BUSY')
      throw new Refusal({ message: `${file} is in use; stop the server first` });
    if (!isDamaged(error)) throw error;
  } finally {
    store.close();
  }
}

/** Moves an SQLite store among the backups, even a damaged or a newer one. */
async function setAside(place: StorePlace): Promise<string | undefined> {
  const file = sqliteFile(place);
  const kept = backupFile(place, 'before-restore');
  const exists = existsSync(file);
  if (exists) refuseInUse(file);
  await mkdir(dirname(kept), { recursive: true });
  for (const ending of ['', '-wal', '-journal'])
    if (existsSync(file + ending)) await rename(file + ending, kept + ending);
  await rm(`${file}-shm`, { force: true });
  return exists ? kept : undefined;
}

async function fillPostgres(copy: DataSource, place: StorePlace): Promise<void> {
  const tables = await tablesOf(copy);
  await using(openStore(place), (postgres) =>
    postgres.transaction(async (to) => {
      for (const { name } of tables) {
        if ((await to.query<unknown[]>(`SELECT 1 FROM "${name}" LIMIT 1`)).length === 0) continue;
        const message = `${placeName(place)} already holds a ${name}, and is left as it is; name an empty database`;
        throw new Refusal({ field: 'DATABASE_URL', message });
      }
      await copyRows(copy.manager, to, tables);
    }),
  );
}

/** Makes the store a copy of `file`, whole or not at all. Resolves to where a replaced store is kept. */
export function restoreStore(file: string, place: StorePlace): Promise<string | undefined> {
  return withDraft(sqliteFile(place), async (draft) => {
    copySound(file, draft);
    await using(connectFile(draft), async (copy) => {
      await schemaVersion(copy, file);
      await copy.runMigrations({ transaction: 'all' });
      if (place.url) await fillPostgres(copy, place);
    });
    if (place.url) return undefined;
    const kept = await setAside(place);
    await publish(draft, sqliteFile(place));
    return kept;
  });
}
