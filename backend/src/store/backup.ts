import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Refusal } from '@gridhull/contracts';
import { MIGRATIONS } from '@gridhull/migrations';
import type { DataSource } from 'typeorm';
import { connectFile, using } from './connect';
import { copyRows, tablesOf } from './copy-rows';
import { isFileFault } from './store-faults';

/** Lends `work` an empty file beside `file`, which only its owner may read. */
export async function withDraft<Value>(
  file: string,
  work: (draft: string) => Promise<Value>,
): Promise<Value> {
  const draft = `${file}.${randomUUID()}.partial`;
  try {
    await mkdir(dirname(file), { recursive: true });
    await (await open(draft, 'wx', 0o600)).close();
    return await work(draft);
  } catch (error) {
    if (!isFileFault(error)) throw error;
    throw new Refusal({
      message: `${file} cannot be written (${(error as Error).message}); free some space, or choose another folder`,
    });
  } finally {
    if (existsSync(draft)) await rm(draft);
  }
}

/** Puts a finished draft in place, so that a crash leaves the whole file or none. */
export async function publish(draft: string, file: string): Promise<void> {
  const handle = await open(draft, 'r+');
  await handle.sync().finally(() => handle.close());
  await rename(draft, file);
}

async function copyToFile(postgres: DataSource, version: number, file: string): Promise<void> {
  await using(connectFile(file, MIGRATIONS.slice(0, version)), async (copy) => {
    await copy.runMigrations();
    const tables = await tablesOf(copy);
    await postgres.transaction('REPEATABLE READ', (from) =>
      copy.transaction((to) => copyRows(from, to, tables)),
    );
  });
}

/** Writes the store as it is at one instant, also while it is in use. A backup of either kind is an SQLite store. */
export function writeBackup(store: DataSource, version: number, file: string): Promise<void> {
  return withDraft(file, async (draft) => {
    if (store.options.type === 'postgres') await copyToFile(store, version, draft);
    else await store.query('VACUUM INTO ?', [draft]);
    await publish(draft, file);
  });
}
