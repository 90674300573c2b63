import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Refusal } from '@gridhull/contracts';
import { writeBackup } from './backup';
import { connect, using } from './connect';
import { backupFile, placeName, sharedPlace, sqliteFile, type StorePlace, storePlace } from './place';
import { restoreStore } from './restore';
import { schemaVersion } from './schema-version';

const noStore = (place: StorePlace): Refusal =>
  new Refusal({
    field: place.url ? 'DATABASE_URL' : 'GRIDHULL_DATA_DIR',
    message: `${placeName(place)} holds no store yet; name the one that the server uses`,
  });

export async function backUp(path?: string): Promise<string> {
  const place = storePlace();
  const file = path ? resolve(path) : backupFile(place, 'backup');
  if (existsSync(file)) throw new Refusal({ field: file, message: 'already exists; name a new file' });
  if (!place.url && !existsSync(sqliteFile(place))) throw noStore(place);
  await using(connect(place), async (store) => {
    const version = await schemaVersion(store, placeName(place));
    if (version === 0) throw noStore(place);
    await writeBackup(store, version, file);
  });
  return `Backed up ${placeName(place)} to ${file}`;
}

export async function restore(file: string): Promise<string> {
  const place = storePlace();
  const kept = await restoreStore(file, place);
  return `Restored ${placeName(place)} from ${file}${kept ? `\nThe store that it replaced is kept as ${kept}` : ''}`;
}

export async function copyStore(): Promise<string> {
  const place = sharedPlace();
  const file = sqliteFile(place);
  if (!existsSync(file)) throw noStore({ folder: place.folder });
  await restoreStore(file, place);
  return `Copied ${file} to ${placeName(place)}`;
}
