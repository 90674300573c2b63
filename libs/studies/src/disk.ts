import { readdir, readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Refusal } from '@gridhull/contracts';
import { FILE_LIMITS } from '@gridhull/series';
import type { Sources } from './sources';

export interface StudyOptions extends Sources {
  /** The folder that a study's file paths are relative to; the current one by default. */
  folder?: string;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  ENAMETOOLONG: 'does not exist',
  ERR_INVALID_ARG_VALUE: 'is not a path',
  ELOOP: 'is a loop of links',
  EACCES: 'may not be read',
  EPERM: 'may not be read',
};

async function readFromDisk(path: string): Promise<Uint8Array> {
  const refusal = (cause: string): Refusal => new Refusal({ field: 'file', message: `${path} ${cause}` });
  try {
    const entry = await stat(path);
    if (entry.isDirectory()) throw refusal('is a folder; name a file in it');
    if (entry.size > FILE_LIMITS.bytes)
      throw refusal(`is larger than ${FILE_LIMITS.bytes / 2 ** 20} MB; split it`);
    return await readFile(path);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? refusal(`${cause}; check the path, which is relative to the study's folder`) : error;
  }
}

async function listFolder(path: string): Promise<string[]> {
  try {
    return await readdir(path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOTDIR' ? 'is not a folder' : CAUSES[code];
    throw cause
      ? new Refusal({
          field: 'files',
          message: `${path} ${cause}; check the path, which is relative to the study's folder`,
        })
      : error;
  }
}

export const withDisk = ({ folder = '.', ...sources }: StudyOptions): Sources => ({
  ...sources,
  listFolder: sources.listFolder ?? ((path) => listFolder(resolve(folder, path))),
  readFile: sources.readFile ?? ((path) => readFromDisk(resolve(folder, path))),
});
