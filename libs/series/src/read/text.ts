import { Refusal } from '@gridhull/contracts';
import { lineRefusal } from './notes';

export interface Decoded {
  text: string;
  encoding: 'UTF-8' | 'UTF-16' | 'Windows-1252' | 'Shift-JIS';
}

const SAMPLE = 65_536;
const REPLACEMENT = '\ufffd';

function decodeStrictly(bytes: Uint8Array, label: string): string | undefined {
  const decoder = new TextDecoder(label, { fatal: true });
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows in the zero half of its digits and separators. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, SAMPLE);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= head.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/**
 * An accented letter and the letter after it often pass for a rare kanji. Kana and common kanji, though,
 * start with a byte from 0x81 to 0x98, which is rare punctuation in Windows-1252, and they come in runs.
 */
function asJapanese(bytes: Uint8Array): string | undefined {
  let commonLessRare = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte <= 0x80 || (byte >= 0xa0 && byte < 0xe0)) continue;
    commonLessRare += byte <= 0x98 ? 1 : -1;
    at++;
  }
  const text = commonLessRare > 0 ? decodeStrictly(bytes, 'shift_jis') : undefined;
  return text && /[\u3040-\u30ff\u4e00-\u9fff]{2}|万kW|円\/|\d[年月日時]/.test(text) ? text : undefined;
}

function damageRefusal(text: string, at: number, encoding: string): Refusal {
  let line = 1;
  for (let index = 0; index < at; index++)
    if (text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n')) line++;
  return lineRefusal(line, `a character is not valid ${encoding}; correct it, or save the file again as CSV`);
}

function decode(bytes: Uint8Array): Decoded {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes), encoding: 'UTF-16' };
  const utf8 = decodeStrictly(bytes, 'utf-8');
  if (utf8 !== undefined) return { text: utf8, encoding: 'UTF-8' };
  const japanese = asJapanese(bytes);
  if (japanese) return { text: japanese, encoding: 'Shift-JIS' };

  // Where well-formed sequences outnumber the bad ones, this is damaged UTF-8 and no other encoding.
  const lenient = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  let goodLessBad = 0;
  for (let at = 0; at < lenient.length; at++)
    if (lenient.charCodeAt(at) > 0x7f) goodLessBad += lenient[at] === REPLACEMENT ? -1 : 1;
  if (goodLessBad > 0 || lenient.startsWith('\ufeff'))
    throw damageRefusal(lenient, lenient.indexOf(REPLACEMENT), 'UTF-8');
  // Unless it streams, Node 20 decodes Latin-1 here and loses the euro sign.
  return { text: new TextDecoder('windows-1252').decode(bytes, { stream: true }), encoding: 'Windows-1252' };
}

/** Bytes to text, in whichever encoding they are. */
export function decodeText(bytes: Uint8Array): Decoded {
  const { text, encoding } = decode(bytes);
  const head = text.slice(0, SAMPLE);
  const controls = head.match(/[^\t-\r -\uffff]/g)?.length ?? 0;
  if (controls > 1 + head.length / 50)
    throw new Refusal({ message: 'the file is not text; give a table as CSV in UTF-8, xlsx or JSON' });
  const zero = text.indexOf('\0');
  if (zero >= 0) throw damageRefusal(text, zero, `${encoding} text`);
  // DOS programs end a file with Ctrl-Z.
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, encoding };
}
