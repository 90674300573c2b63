import { DAY, HOUR, MINUTE } from '../time/zone';

/** How each month's name starts in English, German, Dutch, French, Spanish, Italian and Portuguese. */
const MONTHS =
  'jan|jän|ene|gen f[eé][bv] m[aä]r|mrt|mrz|maa a[pvb]r ma[yig]|mei jun|juin|giu jul|juil|lug aug|ao[uû]|ago se[pt] o[ckut]t nov d[eé][cz]|dic'.split(
    ' ',
  );
const MONTH_STARTS = MONTHS.map((starts) => new RegExp(`^(?:${starts})`, 'i'));
const MONTH = `(?:${MONTHS.join('|')})[a-zéû]{0,7}\\.?`;
const YEAR = String.raw`(?:\d{4}|\d\d)(?![\d:])`;
const DATES = [
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?`,
  String.raw`\d\d?[-/.]\d\d?[-/.]${YEAR}`,
  String.raw`\d{4}年\d\d?月\d\d?日`,
  String.raw`\d{4}[- /]${MONTH}[- /]\d\d?`,
  String.raw`\d\d?(?:st|nd|rd|th|\.)?[- /]?${MONTH}(?:,?[- /]?${YEAR})?`,
  String.raw`${MONTH}[- ]\d\d?(?:st|nd|rd|th)?(?:,?[- ]${YEAR})?`,
  String.raw`\d\d?/\d\d?|\d\d?\.\d\d?\.|\d\d-\d\d(?=[ T]+\d\d?:)`,
];
const STAMP = new RegExp(
  String.raw`^(?:\p{L}{2,10}\.?,? )??(${DATES.join('|')})(?:(?:T|_|,?\s+(?:at |- )?)(\d.*))?$`,
  'iu',
);
const COMPACT =
  /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)(?:[T :_]?([0-2]\d):?([0-5]\d)(?::?([0-5]\d))?(Z| ?[+-][\d:]+)?)?$/;
/** "2A:00" and "02:00 DST" mark the repeated hour, which the order of the rows tells as well. */
const CLOCK =
  /^(\d\d?)(?:[ab]?[:h]([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m)) ?(?:([ap])\.?m\.?)? ?(?:uhr|dst|\*|\(?((?:utc|gmt)? ?[+-]\d\d?(?::?[0-5]\d)?|[a-z]{1,4})\)?)?(?:\[[\w/+-]+\]| [a-z]{3,4})?$/i;
const RANGE = /\s+(?:[-–—~]|to|bis|tot|à)\s+(?=\w.{3})|(?<=:\d\d)[–~〜～]|(?<=:\d\dZ?)\/(?=\d{4}-)/;

/** Hours from UTC of the abbreviations that have one meaning in energy data. */
const ZONE_HOURS = new Map(
  Object.entries({
    z: 0,
    utc: 0,
    gmt: 0,
    wet: 0,
    west: 1,
    bst: 1,
    cet: 1,
    mez: 1,
    cest: 2,
    mesz: 2,
    eet: 2,
    eest: 3,
    jst: 9,
    awst: 8,
    acst: 9.5,
    acdt: 10.5,
    aest: 10,
    aedt: 11,
    nzst: 12,
    nzdt: 13,
    est: -5,
    edt: -4,
    cst: -6,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
  }),
);

export interface Clock {
  sinceMidnight: number;
  /** In ms, where the time states one. */
  offset?: number;
}

/** The offset of `+02:00`, `UTC-5` or `CEST` in ms, or NaN. */
export function parseOffset(text: string): number {
  const [, sign, hours, minutes = 0] = /^(?:utc|gmt)? ?([+-])(\d\d?):?(\d\d)?$/i.exec(text) ?? [];
  if (!sign) return (ZONE_HOURS.get(text.toLowerCase()) ?? NaN) * HOUR;
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

/** Reads `14:30`, `2:30:00 PM`, `2 PM`, `24:00`, `14:30+02:00` or `14:30 (CEST)`. */
export function parseClock(text: string): Clock | undefined {
  const match = CLOCK.exec(text.replace(/\s+/g, ' '));
  if (!match) return undefined;
  const [, hourText, minute = '0', second = '0', half, zone] = match;
  if (half && Number(hourText) > 12) return undefined;
  const hour = half ? (Number(hourText) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hourText);
  const sinceMidnight =
    hour * HOUR + Number(minute) * MINUTE + Math.round(Number(second.replace(',', '.'))) * 1000;
  const offset = zone ? parseOffset(zone) : undefined;
  return sinceMidnight <= DAY && Math.abs(offset ?? 0) <= 14 * HOUR ? { sinceMidnight, offset } : undefined;
}

/** The start and the end of `00:00 - 00:15`, with or without dates; a single time has no end. */
export function splitRange(text: string): [string, string?] {
  const match = text.length < 120 ? RANGE.exec(text) : null;
  const start = match ? text.slice(0, match.index) : '';
  return match && start.includes(':') ? [start, text.slice(match.index + match[0].length)] : [text];
}

export interface Stamp {
  date: string;
  clock?: string;
}

/** A time's date and its clock time, as text. */
export function splitStamp(text: string): Stamp | undefined {
  const match = STAMP.exec(text);
  if (match) return { date: match[1], clock: match[2] };
  const [, year, month, day, hour, minute, second = '00', zone = ''] = COMPACT.exec(text) ?? [];
  return year
    ? { date: `${year}-${month}-${day}`, clock: hour && `${hour}:${minute}:${second}${zone}` }
    : undefined;
}

/** From 1, or 0 where the text names no month. */
export const monthNumber = (name: string): number =>
  MONTH_STARTS.findIndex((starts) => starts.test(name)) + 1;

export const isClock = (text: string): boolean => parseClock(splitRange(text)[0]) !== undefined;
export const isStamp = (text: string): boolean => splitStamp(splitRange(text)[0]) !== undefined;

/** Seconds or milliseconds since 1970, from 2001 to 2065. */
export const isEpoch = (text: string): boolean => /^[12]\d{9}(\d{3})?([.,]\d+)?$/.test(text);
/** A spreadsheet's days since 1899, from 1982 to 2064. */
export const isSerial = (text: string): boolean => /^[3-5]\d{4}([.,]\d+)?$/.test(text);

const SERIAL_OF_1970 = 25_569;

/** An epoch time or a serial date as ISO text; any other text as it is. */
export function numberToStamp(text: string): string {
  const number = Number(text.replace(',', '.'));
  if (isEpoch(text)) return new Date(number < 1e11 ? number * 1000 : number).toISOString();
  if (!isSerial(text)) return text;
  // Spreadsheets save as few as five decimals of a day, so only the minute is sure.
  const iso = new Date(Math.round((number - SERIAL_OF_1970) * 1440) * MINUTE).toISOString();
  return iso.slice(0, Number.isInteger(number) ? 10 : 16);
}
