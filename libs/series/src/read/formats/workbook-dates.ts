import { DAY } from '../../time/zone';
import type { Parts } from './workbook-parts';

export type Shown = 'number' | 'date' | 'time';

/** Days from a workbook's day 0 to 1970. */
const EPOCH = { 1900: 25_569, 1904: 24_107 };
export type DateSystem = keyof typeof EPOCH;
const LAST_SERIAL = 2_957_000;

function builtIn(id: number): Shown {
  const within = (from: number, to: number): boolean => id >= from && id <= to;
  if (within(18, 21) || within(32, 33) || within(45, 47)) return 'time';
  return within(14, 22) || within(27, 36) || within(50, 58) ? 'date' : 'number';
}

function custom(code: string): Shown {
  const letters = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi, '');
  if (/[0#?]/.test(letters.replace(/s[.,]0+/i, 's'))) return 'number';
  return /[dy]/i.test(letters) ? 'date' : /[hs]/i.test(letters) ? 'time' : 'number';
}

/** A date is a number with a date format, so only its style tells. */
export async function readStyles(parts: Parts, name: string): Promise<Shown[]> {
  const formats = new Map<number, Shown>();
  const ids: number[] = [];
  let section = '';
  await parts.visit(name, {
    open(tag, { numFmtId, formatCode = '' }) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(tag)) section = tag;
      else if (tag === 'numFmt' && section === 'numFmts') formats.set(Number(numFmtId), custom(formatCode));
      else if (tag === 'xf' && section === 'cellXfs' && ids.length < 65_536) ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => formats.get(id) ?? builtIn(id));
}

/** `YYYY-MM-DD HH:MM:SS`, or `HH:MM:SS` for a time of day, to the nearest second. */
export function numberText(value: number, shown: Shown, system: DateSystem): string {
  if (shown === 'number' || !(value >= 0 && value < LAST_SERIAL)) return String(value);
  const sinceDayZero = Math.round(value * 86_400) * 1000;
  if (sinceDayZero === DAY) return '24:00:00';
  const text = new Date(sinceDayZero - EPOCH[system] * DAY).toISOString();
  const isClock = sinceDayZero < (shown === 'time' ? 2 * DAY : DAY);
  return isClock ? text.slice(11, 19) : text.slice(0, 19).replace('T', ' ');
}
