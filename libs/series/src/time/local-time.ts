import { Refusal } from '@gridhull/contracts';
import { DAY, HOUR, MINUTE, offsetAt } from './zone';

// A "wall clock" is a local date and time, held as the epoch ms at which a clock in UTC shows the same.

export const YEARS = { first: 1900, last: 2199 } as const;

/** The wall clock at the start of a date, or NaN where the calendar has no such date. Months count from 1. */
export function midnightOf(year: number, month: number, day: number): number {
  if (year < YEARS.first || year > YEARS.last || month < 1 || month > 12 || day < 1) return NaN;
  const midnight = Date.UTC(year, month - 1, day);
  return day <= 28 || midnight < Date.UTC(year, month, 1) ? midnight : NaN;
}

export const wallClockAt = (instant: number, timeZone: string): number =>
  instant + offsetAt(instant, timeZone);

/** When a zone's clocks show this time: never in the skipped hour, and twice in the repeated one. */
export function instantsOf(wallClock: number, timeZone: string): number[] {
  const before = offsetAt(wallClock - DAY, timeZone);
  const after = offsetAt(wallClock + DAY, timeZone);
  if (before === after) return [wallClock - before];
  return [wallClock - before, wallClock - after].filter(
    (instant) => wallClockAt(instant, timeZone) === wallClock,
  );
}

/** A repeated time is its first occurrence; a skipped one moves forward by the length of the skip. */
export const instantOf = (wallClock: number, timeZone: string): number =>
  instantsOf(wallClock, timeZone)[0] ?? wallClock - offsetAt(wallClock - DAY, timeZone);

const LOCAL_TIME = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):([0-5]\d)(?::00)?)?$/;

/** The wall clock of `2026-01-05` or `2026-01-05T12:00`. */
export function parseWallClock(text: string): number {
  const [, year, month, day, hour = 0, minute = 0] = LOCAL_TIME.exec(text) ?? [];
  const sinceMidnight = Number(hour) * HOUR + Number(minute) * MINUTE;
  const wallClock = midnightOf(Number(year), Number(month), Number(day)) + sinceMidnight;
  if (!Number.isNaN(wallClock) && sinceMidnight <= DAY) return wallClock;
  throw new Refusal({
    message: `${JSON.stringify(text)} is not a date or time of the years ${YEARS.first} to ${YEARS.last}; write it as year-month-day, such as "2026-01-05T12:00"`,
  });
}

/** The instant of `2026-01-05` or `2026-01-05T12:00` in a zone, by the rule of `instantOf`. */
export const parseLocal = (text: string, timeZone: string): number =>
  instantOf(parseWallClock(text), timeZone);

export const formatWallClock = (wallClock: number): string =>
  new Date(wallClock).toISOString().slice(0, 16).replace('T', ' ');

/** `2026-01-05 12:00` */
export const formatLocal = (instant: number, timeZone: string): string =>
  formatWallClock(wallClockAt(instant, timeZone));

/** `+01:00` */
export const formatOffset = (offset: number): string =>
  (offset < 0 ? '-' : '+') + formatWallClock(Math.abs(offset)).slice(11);

/** `2026-01-05T12:00:00+01:00` */
export function formatWithOffset(instant: number, timeZone: string): string {
  const offset = offsetAt(instant, timeZone);
  return new Date(instant + offset).toISOString().slice(0, 19) + formatOffset(offset);
}

/** `2026-01-05T11:00:00Z` */
export const formatInstant = (instant: number): string =>
  new Date(instant).toISOString().replace('.000Z', 'Z');

/** A time for a message: local, and with its offset in the hour that occurs twice. */
export function nameTime(instant: number, timeZone: string): string {
  const offset = offsetAt(instant, timeZone);
  const local = formatWallClock(instant + offset);
  return instantsOf(instant + offset, timeZone).length > 1 ? `${local} (UTC${formatOffset(offset)})` : local;
}
