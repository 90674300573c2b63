import { join, resolve } from 'node:path';
import { Refusal } from '@gridhull/contracts';
import envPaths from 'env-paths';

/** Where a store is: in PostgreSQL if there is a `url`, else in `folder`, which takes the backups of both. */
export interface StorePlace {
  folder: string;
  url?: string;
}

export const dataFolder = (): string =>
  resolve(process.env.GRIDHULL_DATA_DIR || envPaths('gridhull', { suffix: '' }).data);

export const sqliteFile = ({ folder }: StorePlace): string => join(folder, 'gridhull.sqlite');

const urlRefusal = (cause: string): Refusal =>
  new Refusal({
    field: 'DATABASE_URL',
    message: `${cause}; give a PostgreSQL database, as postgres://user:password@host/name`,
  });

/** The store that the environment names. */
export function storePlace(): StorePlace {
  const url = process.env.DATABASE_URL?.trim() || undefined;
  if (url && !/^postgres(ql)?:\/\//.test(url)) throw urlRefusal('is not a PostgreSQL address');
  return { folder: dataFolder(), url };
}

/** The same, for a command that only works on PostgreSQL. */
export function sharedPlace(): Required<StorePlace> {
  const { folder, url } = storePlace();
  if (!url) throw urlRefusal('is not set');
  return { folder, url };
}

/** Without the user and the password. */
export const placeName = (place: StorePlace): string =>
  place.url
    ? `PostgreSQL at ${place.url.replace(/^.*(@|:\/\/)/, '').replace(/\?.*/, '')}`
    : sqliteFile(place);

export const backupFile = ({ folder }: StorePlace, occasion: string): string =>
  join(folder, 'backups', `${new Date().toISOString().replace(/[:.]/g, '-')}-${occasion}.sqlite`);
