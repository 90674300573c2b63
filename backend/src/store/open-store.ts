import type { DataSource } from 'typeorm';
import { log } from '../log';
import { writeBackup } from './backup';
import { connect } from './connect';
import { backupFile, placeName, type StorePlace } from './place';
import { CURRENT_VERSION, schemaVersion } from './schema-version';

/** Any number that no other program on the database locks. */
const MIGRATION_LOCK = 4280;

async function migrate(store: DataSource, place: StorePlace): Promise<void> {
  const version = await schemaVersion(store, placeName(place));
  if (version === CURRENT_VERSION) return;
  if (version > 0) {
    const file = backupFile(place, 'before-migration');
    await writeBackup(store, version, file);
    log.warn({ file }, 'the store was backed up before its migration');
  }
  await store.runMigrations({ transaction: 'all' });
}

/** Machines that start together take turns, and only the first finds anything to do. */
const migrateInTurn = (store: DataSource, place: StorePlace): Promise<void> =>
  store.transaction(async (turn) => {
    await turn.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
    await migrate(store, place);
  });

/** Opens a store, making it if need be, and brings its schema up to date. */
export async function openStore(place: StorePlace): Promise<DataSource> {
  const store = await connect(place);
  try {
    await (place.url ? migrateInTurn : migrate)(store, place);
    return store;
  } catch (error) {
    await store.destroy();
    throw error;
  }
}
