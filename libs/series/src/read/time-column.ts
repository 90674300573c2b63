import { isTimeZone } from '../time/zone';
import type { Sheet } from './header';
import { isClock, isDate, isStamp } from './stamp';

export interface TimeColumn {
  /** The column of dates, with or without clock times. */
  date: number;
  /** The column of clock times, where they have their own. */
  clock?: number;
  heading: string;
  /** Whether the heading says that times mark the ends of intervals. */
  marksEnds: boolean;
  /** The zone that the heading names. */
  timeZone?: string;
  /** A zone in the heading that is not one IANA zone, such as EST. */
  zoneHint?: string;
}

export const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

const END_WORDS = ['end', 'ending', 'until', 'to', 'bis', 'ende', 'fin', 'tot'];
const saysEnd = (name: string): boolean => wordsOf(name).some((word) => END_WORDS.includes(word));

function zoneInHeading(heading: string): Pick<TimeColumn, 'timeZone' | 'zoneHint'> {
  const named = heading.match(/[A-Z][a-z]+(\/[A-Z][\w+-]+)+/g)?.find(isTimeZone);
  if (named) return { timeZone: named };
  const [utc, sign, hours, minutes = '00'] =
    /(?<![a-z])(?:utc|gmt)(?![a-z]|\/)(?: ?([+-])(\d\d?):?(\d\d)?)?/i.exec(heading) ?? [];
  if (!utc) return { zoneHint: /\b(CES?T|EES?T|MES?Z|BST|JST|A?[ECMPW][SD]T)\b/.exec(heading)?.[0] };
  // The Etc zones carry the opposite sign.
  const timeZone = sign ? `Etc/GMT${sign === '+' ? '-' : '+'}${Number(hours)}` : 'UTC';
  return minutes === '00' && isTimeZone(timeZone) ? { timeZone } : { zoneHint: utc };
}

/** Of several columns of times, starts are preferred to ends, and full times to bare dates. */
export function findTimeColumn({ names, rows, sample }: Sheet): TimeColumn {
  const holding = (test: (cell: string) => boolean): number[] =>
    sample.cells
      .flatMap((cell, column) => (test(cell) ? [column] : []))
      .sort((a, b) => Number(saysEnd(names[a])) - Number(saysEnd(names[b])));
  const hasClock = (column: number): boolean =>
    rows.slice(0, 3).some(({ cells }) => isStamp(cells[column] ?? '') && !isDate(cells[column]));
  const varies = (column: number): boolean =>
    rows.some(({ cells }) => cells[column] !== sample.cells[column]);
  const stamps = holding(isStamp);
  // A column that repeats one time, such as when a forecast was issued, is not the time of the rows.
  const full = stamps.find((column) => hasClock(column) && varies(column));
  const date = full ?? stamps[0];
  const clock = hasClock(date) ? undefined : holding(isClock)[0];
  const heading = clock === undefined ? names[date] : `${names[date]} + ${names[clock]}`;
  return { date, clock, heading, marksEnds: saysEnd(heading), ...zoneInHeading(heading) };
}
