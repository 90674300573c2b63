import { readFile } from 'node:fs/promises';
import { Refusal } from '@gridhull/contracts';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  ENAMETOOLONG: 'there is no such file',
  EISDIR: 'this is a folder; name a file',
  EACCES: 'you have no permission to read it',
  EPERM: 'you have no permission to read it',
  ERR_FS_FILE_TOO_LARGE: 'it is too large to read',
};

/** The bytes of a file named on the command line, where `-` is standard input. */
export async function readInput(path: string): Promise<Buffer> {
  if (path === '-') return Buffer.concat(await process.stdin.toArray());
  try {
    return await readFile(path);
  } catch (error) {
    const message = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
    throw message ? new Refusal({ field: path, message }) : error;
  }
}

export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

export function warn(warnings: string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning}`);
}
