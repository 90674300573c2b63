import { Refusal } from '@gridhull/contracts';
import { MIGRATIONS } from '@gridhull/migrations';
import { DataSource } from 'typeorm';
import { TokenEntity } from '../access/token.entity';
import { BatteryEntity } from '../fleets/battery.entity';
import { FleetEntity } from '../fleets/fleet.entity';
import { ForecastEntity } from '../forecasts/forecast.entity';
import { JobEntity, JobPartEntity } from '../jobs/entities';
import { log } from '../log';
import { SavedStudyEntity } from '../studies/saved-study.entity';
import { TariffEntity } from '../tariffs/tariff.entity';
import { placeName, sqliteFile, type StorePlace } from './place';
import { isFileFault } from './store-faults';

const entities = [
  ForecastEntity,
  TariffEntity,
  FleetEntity,
  BatteryEntity,
  SavedStudyEntity,
  JobEntity,
  JobPartEntity,
  TokenEntity,
];

/** TypeORM would print a failed migration on standard output. */
const shared = { entities, logger: 'debug' } as const;

export function connectFile(database: string, migrations = MIGRATIONS): Promise<DataSource> {
  return new DataSource({
    ...shared,
    type: 'better-sqlite3',
    database,
    migrations,
    // With WAL the driver's default can lose acknowledged writes in a power cut.
    prepareDatabase: (connection: { pragma(text: string): void }) => connection.pragma('synchronous = FULL'),
  }).initialize();
}

function connectPostgres(url: string): Promise<DataSource> {
  const store = new DataSource({
    ...shared,
    type: 'postgres',
    url,
    migrations: MIGRATIONS,
    connectTimeoutMS: 10_000,
    poolErrorHandler: (error: Error) =>
      log.warn({ cause: error.message }, 'a connection to the store was lost'),
  });
  // TypeORM has no binary type common to both databases. The migration makes the column bytea.
  store.driver.supportedDataTypes.push('blob');
  return store.initialize();
}

/** Connects to a store and leaves its schema as it is. */
export async function connect(place: StorePlace): Promise<DataSource> {
  let store: DataSource | undefined;
  try {
    if (place.url) return await connectPostgres(place.url);
    store = await connectFile(sqliteFile(place));
    await store.query('PRAGMA journal_mode = WAL');
    return store;
  } catch (error) {
    await store?.destroy();
    const { message, code } = error as NodeJS.ErrnoException;
    const cause = `${placeName(place)} cannot be opened (${message || code})`;
    if (place.url)
      throw new Refusal({
        field: 'DATABASE_URL',
        message: `${cause}; check the address, and that the database is running`,
      });
    if (!isFileFault(error)) throw error;
    throw new Refusal({
      field: 'GRIDHULL_DATA_DIR',
      message: `${cause}; name a folder that you can write to, or mend a damaged store with gridhull restore`,
    });
  }
}

/** Closes a store once `work` is done with it. */
export async function using<Value>(
  opening: Promise<DataSource>,
  work: (store: DataSource) => Promise<Value>,
): Promise<Value> {
  const store = await opening;
  try {
    return await work(store);
  } finally {
    await store.destroy();
  }
}
