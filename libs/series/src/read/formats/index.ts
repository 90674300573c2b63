import { type ReadOptions, Refusal } from '@gridhull/contracts';
import { FILE_LIMITS } from '../limits';
import { refuseMisplaced } from '../misplaced';
import { decodeText } from '../text';
import { readDelimited } from './delimited';
import { readGreenButton } from './green-button';
import { readJson } from './json';
import { isNem12, readNem12 } from './nem12';
import { isOmie, readOmie } from './omie';
import type { RawTable } from './raw-table';
import { readWorkbook } from './workbook';

export type { RawTable };

const NO_TABLES: [signatures: string[], message: string][] = [
  [['\xd0\xcf\x11\xe0'], 'an old .xls workbook, or one with a password; save it as xlsx or CSV without one'],
  [
    ['\x1f\x8b', '7z\xbc\xaf', 'Rar!\x1a', '\xfd7zXZ', 'BZh9', '\x28\xb5\x2f\xfd', 'PK\x05\x06'],
    'an archive; unpack it and give the table inside',
  ],
];

async function readText(text: string, sheet?: string): Promise<RawTable> {
  const head = text.slice(0, 4096).trimStart();
  if (/^(<!doctype html|<(html|head|body|table|meta|div)\b)/i.test(head))
    throw new Refusal({ message: 'the file is an HTML page; download the data again, or save it as CSV' });
  if (/^<([?!]|[\w:]+(\s+[\w:]+=|>\s*<))/.test(head)) return readGreenButton(text, sheet);
  if (/^(\{\s*["}/]|\[\s*([[{\]"]|-?[\d.]+\s*[,\]]))/.test(head)) return readJson(text, sheet);
  const table = readDelimited(text);
  if (isNem12(table.rows)) return readNem12(table.rows);
  return isOmie(table.rows) ? readOmie(table.rows) : table;
}

/** Bytes to rows. The content tells the format; a file's name plays no part. */
export async function openTable(
  bytes: Uint8Array,
  { sheet }: Pick<ReadOptions, 'sheet'> = {},
): Promise<RawTable> {
  if (bytes.length > FILE_LIMITS.bytes)
    throw new Refusal({ message: `the file is larger than ${FILE_LIMITS.bytes / 2 ** 20} MB; split it` });
  refuseMisplaced(bytes, 'series');
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const other = NO_TABLES.find(([signatures]) => signatures.some((signature) => start.startsWith(signature)));
  if (other) throw new Refusal({ message: `the file is ${other[1]}` });
  if (start.startsWith('PK\x03\x04')) return readWorkbook(bytes, sheet);

  const { text, encoding } = decodeText(bytes);
  const table = await readText(text, sheet);
  if (encoding !== 'UTF-8') table.notes.understood.unshift({ topic: 'Encoding', finding: encoding });
  return table;
}
