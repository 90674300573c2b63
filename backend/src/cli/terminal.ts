import { createReadStream } from 'node:fs';
import { Refusal, STORE_LIMITS } from '@gridhull/contracts';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  ENAMETOOLONG: 'there is no such file',
  EISDIR: 'this is a folder; name a file',
  EACCES: 'you have no permission to read it',
  EPERM: 'you have no permission to read it',
};

/** The bytes of a file named on the command line, where `-` is standard input. */
export async function readInput(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > STORE_LIMITS.megabytes * 2 ** 20) {
        const message = `it is larger than ${STORE_LIMITS.megabytes} MB; export a shorter span`;
        throw new Refusal({ field: path === '-' ? 'standard input' : path, message });
      }
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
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

/** Topics and their findings, in two columns. */
export function printRows(rows: string[][]): void {
  const width = Math.max(...rows.map(([topic]) => topic.length));
  print(rows.map(([topic, finding]) => `${topic.padEnd(width)}  ${finding}`).join('\n'));
}
