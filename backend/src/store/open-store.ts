import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Refusal } from '@gridhull/contracts';
import { MIGRATIONS } from '@gridhull/migrations';
import { DataSource } from 'typeorm';
import { BatteryEntity } from '../fleets/battery.entity';
import { FleetEntity } from '../fleets/fleet.entity';
import { ForecastEntity } from '../forecasts/forecast.entity';
import { SavedStudyEntity } from '../studies/saved-study.entity';
import { TariffEntity } from '../tariffs/tariff.entity';

const UNUSABLE = /^(EACCES|EPERM|EROFS|EEXIST|ENOTDIR|ENOSPC|SQLITE_(CANTOPEN|NOTADB|CORRUPT|READONLY|FULL))/;

/** Opens the store in `folder`, making it if need be, and brings its schema up to date. */
export async function openStore(folder: string): Promise<DataSource> {
  const database = join(folder, 'gridhull.sqlite');
  const store = new DataSource({
    type: 'better-sqlite3',
    database,
    enableWAL: true,
    // With WAL the driver's default can lose acknowledged writes in a power cut.
    prepareDatabase: (connection: { pragma(text: string): void }) => connection.pragma('synchronous = FULL'),
    entities: [ForecastEntity, TariffEntity, FleetEntity, BatteryEntity, SavedStudyEntity],
    migrations: MIGRATIONS,
    migrationsRun: true,
  });
  try {
    await mkdir(folder, { recursive: true });
    return await store.initialize();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (!UNUSABLE.test(code)) throw error;
    throw new Refusal({
      field: 'GRIDHULL_DATA_DIR',
      message: `${database} cannot be opened (${message}); name a folder that you can write to`,
    });
  }
}
