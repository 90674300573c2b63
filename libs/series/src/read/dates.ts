import { type ReadOptions, Refusal } from '@gridhull/contracts';
import { formatWallClock, midnightOf } from '../time/local-time';
import { DAY } from '../time/zone';
import { lineRefusal, type Notes, quoted } from './notes';
import { monthNumber } from './stamp';
import { ANY_LEAP_YEAR } from './typical-year';

type DateOrder = NonNullable<ReadOptions['dateOrder']>;

const ORDER_NAMES: Record<DateOrder, string> = {
  dmy: 'day/month/year',
  mdy: 'month/day/year',
  ymd: 'year/month/day',
};

export const lacksYear = (date: string): boolean =>
  (date.match(/\d+/g)?.length ?? 0) + Number(monthIn(date) > 0) < 3;

const monthIn = (date: string): number => monthNumber(/\p{L}{3,}/u.exec(date)?.[0] ?? '');

/** A date that leads with a four-digit year or names its month has one reading, and so has "31.12.". */
const isPlain = (date: string): boolean => /^\d{4}|\.$/.test(date) || monthIn(date) > 0;

function midnightIn(order: DateOrder, date: string): number {
  const parts = (date.match(/\d+/g) ?? []).map(Number);
  const named = monthIn(date);
  let letters: string = /^\d{4}/.test(date) ? 'ymd' : isPlain(date) ? 'dmy' : order;
  if (named) letters = letters.replace('m', '');
  if (lacksYear(date)) letters = letters.replace('y', '');
  const [year = ANY_LEAP_YEAR, month = named, day] = [...'ymd'].map(
    (letter): number | undefined => parts[letters.indexOf(letter)],
  );
  const century = year < 70 ? 2000 : 1900;
  return midnightOf(year < 100 ? century + year : year, month, day ?? 0);
}

function plausibleOrders(dates: string[]): DateOrder[] {
  const date = dates.find((text) => !isPlain(text));
  if (date === undefined) return [/^\d{4}/.test(dates[0]) ? 'ymd' : /^\d/.test(dates[0]) ? 'dmy' : 'mdy'];
  return /\d{4}$/.test(date) || lacksYear(date) ? ['dmy', 'mdy'] : ['dmy', 'mdy', 'ymd'];
}

function findOrder(dates: string[], notes: Notes): DateOrder {
  const readings = plausibleOrders(dates).map((order) => {
    const days = dates.map((date) => midnightIn(order, date));
    return { order, days, invalid: days.filter(Number.isNaN).length };
  });
  const fewest = Math.min(...readings.map(({ invalid }) => invalid));
  const possible = readings.filter(({ invalid }) => invalid === fewest);
  const differing = dates.findIndex((_, index) =>
    possible.some(({ days }) => days[index] !== possible[0].days[index]),
  );
  // Dates with dots are written day first everywhere that uses them.
  const isDotted = possible[0].order === 'dmy' && /^\d+\.\d+\.\d{4}$/.test(dates[0]);
  if (fewest > 0 || differing < 0 || isDotted) return possible[0].order;

  const meaning = ({ days }: (typeof possible)[number]): string =>
    formatWallClock(days[differing]).slice(lacksYear(dates[differing]) ? 5 : 0, 10);
  const unbroken = possible.filter(({ days }) =>
    days.every(
      (day, index) =>
        index === 0 ||
        Math.abs(day - days[index - 1]) <=
          (lacksYear(dates[index]) && day === Date.UTC(ANY_LEAP_YEAR, 2, 1) ? 2 : 1) * DAY,
    ),
  );
  if (unbroken.length === 1) {
    notes.warnings.push(
      `${quoted(dates[differing])} is read as ${meaning(unbroken[0])}, since only ${ORDER_NAMES[unbroken[0].order]} makes the days follow one another; if that is wrong, give the date order`,
    );
    return unbroken[0].order;
  }
  throw new Refusal({
    field: 'dateOrder',
    message: `day and month cannot be told apart: ${quoted(dates[differing])} could be ${possible.map((reading) => `${meaning(reading)} (${reading.order})`).join(' or ')}; give the date order`,
    choices: possible.map(({ order }) => order),
  });
}

/** The wall clock at the start of each date of `firstLines`, which has each with the line that first holds it. */
export function readDates(
  firstLines: Map<string, number>,
  given: DateOrder | undefined,
  notes: Notes,
): number[] {
  const dates = [...firstLines.keys()];
  const order = given && !dates.every(isPlain) ? given : findOrder(dates, notes);
  notes.understood.push({ topic: 'Dates', finding: ORDER_NAMES[order] });
  const midnights: number[] = [];
  for (const [date, line] of firstLines) {
    const midnight = midnightIn(order, date);
    if (Number.isNaN(midnight)) {
      const advice = order === given ? 'correct it or give another date order' : 'correct it';
      throw lineRefusal(line, `${quoted(date)} is not a date as ${ORDER_NAMES[order]}; ${advice}`);
    }
    midnights.push(midnight);
  }
  return midnights;
}
