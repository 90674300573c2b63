import { Refusal } from '@gridhull/contracts';
import type { UnzipFileInfo } from 'fflate';
import { FILE_LIMITS } from '../limits';
import { visitXml, type XmlVisitor } from './xml';

/** The XML files in a workbook's zip archive. */
export interface Parts {
  has(name: string): boolean;
  visit(name: string, visitor: XmlVisitor): Promise<void>;
}

/** Deflate expands at most about 1000 times, so a false size is caught within 16 MB. */
const CHUNK = 16_384;
const MOST_PARTS = 10_000;
const LOCAL_HEADER = { signature: 0x04034b50, nameLength: 26, extraLength: 28, size: 30 };

export const damagedWorkbook = (cause: string): Refusal =>
  new Refusal({ message: `the workbook cannot be read: ${cause}; save it again as xlsx or CSV` });

function unpacking<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? error : damagedWorkbook('its zip archive is damaged or cut short');
  }
}

/** Where each part's packed bytes start. fflate lists the parts, but unpacks them only whole. */
function findStarts(bytes: Uint8Array, entries: Map<string, UnzipFileInfo>): Map<string, number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new TextDecoder();
  const starts = new Map<string, number>();
  for (let at = 0; at + LOCAL_HEADER.size <= bytes.length; at++) {
    if (view.getUint32(at, true) !== LOCAL_HEADER.signature) continue;
    const nameEnd = at + LOCAL_HEADER.size + view.getUint16(at + LOCAL_HEADER.nameLength, true);
    const name = partName(decoder.decode(bytes.subarray(at + LOCAL_HEADER.size, nameEnd)));
    const start = nameEnd + view.getUint16(at + LOCAL_HEADER.extraLength, true);
    starts.set(name, start);
    at = start + (entries.get(name)?.size ?? 0) - 1;
  }
  return starts;
}

const partName = (name: string): string => name.replaceAll('\\', '/').toLowerCase();

export async function openParts(bytes: Uint8Array): Promise<Parts> {
  const { Inflate, unzipSync } = await import('fflate');
  const entries = new Map<string, UnzipFileInfo>();
  let listed = 0;
  const list = (entry: UnzipFileInfo): boolean => {
    if (++listed > MOST_PARTS) throw damagedWorkbook(`it has more than ${MOST_PARTS} parts`);
    entries.set(partName(entry.name), entry);
    return false;
  };
  unpacking(() => unzipSync(bytes, { filter: list }));
  if (!entries.has('xl/workbook.xml')) {
    throw new Refusal({
      message:
        entries.has('mimetype') || entries.has('[content_types].xml')
          ? 'the file is an office document but no xlsx workbook; save it as xlsx or CSV'
          : 'the file is a zip archive; unpack it and give the table inside',
    });
  }
  if ([...entries.values()].reduce((sum, entry) => sum + entry.originalSize, 0) > FILE_LIMITS.unpackedBytes)
    throw new Refusal({
      message: `the workbook unpacks to more than ${FILE_LIMITS.unpackedBytes / 2 ** 20} MB; split it or save one sheet as CSV`,
    });
  const starts = findStarts(bytes, entries);

  function* chunksOf(name: string): Generator<string> {
    const [entry, start] = [entries.get(name), starts.get(name)];
    if (!entry || start === undefined) throw damagedWorkbook(`${name.slice(0, 80)} is missing`);
    const packed = bytes.subarray(start, start + entry.size);
    const decoder = new TextDecoder();
    let [size, text] = [0, ''];
    const take = (chunk: Uint8Array): void => {
      if ((size += chunk.length) > entry.originalSize) throw damagedWorkbook('a part is larger than it says');
      text += decoder.decode(chunk, { stream: true });
    };
    const inflate = new Inflate(take);
    for (let at = 0; at < packed.length; at += CHUNK) {
      const chunk = packed.subarray(at, at + CHUNK);
      if (entry.compression === 0) take(chunk);
      else unpacking(() => inflate.push(chunk, at + CHUNK >= packed.length));
      yield text;
      text = '';
    }
    if (size < entry.originalSize) throw damagedWorkbook('a part is cut short');
  }
  return {
    has: (name) => entries.has(partName(name)),
    visit: (name, visitor) =>
      visitXml(chunksOf(partName(name)), visitor, (_, cause) => damagedWorkbook(cause)),
  };
}
