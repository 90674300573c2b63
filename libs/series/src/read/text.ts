import { Refusal } from '@gridhull/contracts';
import { FILE_LIMITS } from './limits';
import { lineRefusal } from './notes';

const SAVE_AS = 'save it as CSV in UTF-8';
const OTHER_FORMATS: [signature: number[], name: string][] = [
  [[0x50, 0x4b, 0x03, 0x04], 'a workbook or a zip archive'],
  [[0xd0, 0xcf, 0x11, 0xe0], 'a workbook'],
  [[0xff, 0xfe], 'UTF-16 text'],
  [[0xfe, 0xff], 'UTF-16 text'],
];

/** Bytes to text: UTF-8, with or without a mark. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > FILE_LIMITS.bytes)
    throw new Refusal({ message: `the file is larger than ${FILE_LIMITS.bytes / 2 ** 20} MB; split it` });
  const other = OTHER_FORMATS.find(([signature]) => signature.every((byte, index) => bytes[index] === byte));
  if (other) throw new Refusal({ message: `the file is ${other[1]}; ${SAVE_AS}` });

  const text = new TextDecoder().decode(bytes);
  if (text.includes('\0')) throw new Refusal({ message: `the file is not UTF-8 text; ${SAVE_AS}` });
  const undecodable = text.indexOf('\ufffd');
  if (undecodable >= 0)
    throw lineRefusal(
      text.slice(0, undecodable).split(/\r\n?|\n/).length,
      `the file is not UTF-8 text; ${SAVE_AS}`,
    );
  if (/^\s*(\{|\[\s*[[{]|<)/.test(text.slice(0, 1000)))
    throw new Refusal({ message: `the file is JSON, XML or HTML; ${SAVE_AS}` });
  return text;
}
