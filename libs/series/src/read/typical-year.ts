import { Refusal } from '@gridhull/contracts';
import { midnightOf, YEARS } from '../time/local-time';
import { offsetAt } from '../time/zone';
import type { Notes } from './notes';

/** Dates without a year are first read in this one, which has 29 February. */
export const ANY_LEAP_YEAR = 2000;

/** A zone's offset without summer time. */
export const standardOffset = (timeZone: string, year: number): number =>
  Math.min(offsetAt(Date.UTC(year, 0, 1), timeZone), offsetAt(Date.UTC(year, 6, 1), timeZone));

export function requireYear(year: number | undefined): number {
  if (year !== undefined && year >= YEARS.first && year <= YEARS.last) return year;
  throw new Refusal({
    field: 'year',
    message: `the dates are those of a typical year; give the year to place them on, from ${YEARS.first} to ${YEARS.last}`,
  });
}

/** For each midnight, the same day and month of `year`; NaN for a 29 February that the year lacks. */
export function placeOnYear(midnights: number[], year: number, notes: Notes): number[] {
  const placed = midnights.map((midnight) => {
    const date = new Date(midnight);
    return midnightOf(year, date.getUTCMonth() + 1, date.getUTCDate());
  });
  if (new Set(placed).size < new Set(midnights).size)
    throw new Refusal({
      field: 'year',
      message: 'the file covers more than a year, so it cannot be placed on one; leave out the year',
    });
  notes.understood.push({ topic: 'Year', finding: `placed on ${year}` });
  if (placed.some(Number.isNaN)) notes.warnings.push(`29 February is left out, since ${year} has none`);
  const [before, leapDay, after] = [midnightOf(year, 2, 28), midnightOf(year, 2, 29), midnightOf(year, 3, 1)];
  if (
    !Number.isNaN(leapDay) &&
    placed.includes(before) &&
    placed.includes(after) &&
    !placed.includes(leapDay)
  )
    notes.warnings.push(`the file has no 29 February, so that day of ${year} is a gap`);
  return placed;
}
