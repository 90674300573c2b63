import { DAY, HOUR, MINUTE } from '../time/zone';

const DATE = String.raw`(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d))`;
const CLOCK = String.raw`(\d\d?):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)? ?(z|utc|gmt|(?:utc|gmt)?[+-]\d\d?(?::?[0-5]\d)?)?`;
const DATE_CELL = new RegExp(`^${DATE}$`);
const CLOCK_CELL = new RegExp(`^${CLOCK}$`, 'i');
const STAMP = new RegExp(`^(${DATE})(?:(?:T|,? +)(\\d.*))?$`, 'i');

export interface Clock {
  sinceMidnight: number;
  /** In ms, where the time states one. */
  offset?: number;
}

function parseOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?$/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

/** Reads `14:30`, `2:30:00 PM`, `24:00` or `14:30+02:00`. */
export function parseClock(text: string): Clock | undefined {
  const match = CLOCK_CELL.exec(text.replace(/\s+/g, ' '));
  if (!match) return undefined;
  const [, hourText, minute, second = '0', half, zone] = match;
  if (half && Number(hourText) > 12) return undefined;
  const hour = half ? (Number(hourText) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hourText);
  const sinceMidnight =
    hour * HOUR + Number(minute) * MINUTE + Math.round(Number(second.replace(',', '.'))) * 1000;
  const offset = zone ? parseOffset(zone) : undefined;
  return sinceMidnight <= DAY && Math.abs(offset ?? 0) <= 14 * HOUR ? { sinceMidnight, offset } : undefined;
}

/** A cell's date and its clock time, as text. A date alone is its midnight, as spreadsheets write it. */
export function splitStamp(text: string): { date: string; clock: string } | undefined {
  const match = STAMP.exec(text);
  return match ? { date: match[1], clock: match[2] ?? '0:00' } : undefined;
}

export const isDate = (text: string): boolean => DATE_CELL.test(text);
export const isClock = (text: string): boolean => parseClock(text) !== undefined;
export const isStamp = (text: string): boolean => splitStamp(text) !== undefined;
