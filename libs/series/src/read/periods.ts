import { instantOf } from '../time/local-time';
import { DAY, HOUR, MINUTE } from '../time/zone';
import { lineRefusal, type Notes } from './notes';
import type { Row } from './rows';
import type { TimeColumn } from './time-column';

const PERIOD_MINUTES = [60, 30, 15, 10, 5, 1];

export interface Placed {
  /** On entry each row's midnight; on return its start, or NaN where `instants` has it. */
  wallClocks: Float64Array;
  instants: Float64Array;
}

/**
 * Places numbered periods by their starts. On a day of 23 or 25 hours the numbers count elapsed time if
 * they fit that length, and otherwise follow the clock. `timeZone` is absent where the clocks never change.
 */
export function placePeriods(
  rows: Row[],
  period: NonNullable<TimeColumn['period']>,
  { wallClocks, instants }: Placed,
  { timeZone, stamps }: { timeZone?: string; stamps?: 'start' | 'end' },
  notes: Notes,
): void {
  const numbers = Float64Array.from(rows, ({ cells }) => period.of(cells));
  const highestOfDay = new Map<number, number>();
  numbers.forEach((number, row) => {
    if (Number.isNaN(number))
      throw lineRefusal(
        rows[row].line,
        'the hour or period is not a whole number; correct it or remove the row',
      );
    highestOfDay.set(wallClocks[row], Math.max(number, highestOfDay.get(wallClocks[row]) ?? 0));
  });
  const highests = [...highestOfDay.values()].sort((a, b) => a - b);
  const usual = highests[highests.length >> 1];
  const minutes = period.minutes ?? PERIOD_MINUTES.find((each) => usual * each <= 25 * 60) ?? 1;
  const length = minutes * MINUTE;
  const hasZero = numbers.includes(0);
  const isOpen = period.isClockHour && !hasZero && highests[highests.length - 1] < 24;
  const first = hasZero || (isOpen && stamps !== 'end') ? 0 : 1;
  notes.understood.push({
    topic: 'Periods',
    finding: `${minutes} minutes each; number ${first} starts at midnight`,
  });
  if (isOpen && !stamps)
    notes.warnings.push(
      'the hours include neither 0 nor 24, and hour 1 is read as starting at 01:00; if it ends then, set stamps to end',
    );
  if (!period.minutes && usual * length < 23 * HOUR - length)
    notes.warnings.push(
      `the periods fill no whole day, and are taken to last ${minutes} minutes; if that is wrong, give clock times`,
    );

  numbers.forEach((number, row) => {
    const midnight = wallClocks[row];
    if (Number.isNaN(midnight)) return;
    const dayStart = timeZone ? instantOf(midnight, timeZone) : midnight;
    const dayLength = timeZone ? instantOf(midnight + DAY, timeZone) - dayStart : DAY;
    const since = (number - first) * length;
    if (since >= Math.max(DAY, dayLength))
      throw lineRefusal(
        rows[row].line,
        `period ${number} is past the end of its day; correct it, or check the time zone if the clocks went back then`,
      );
    const filled = ((highestOfDay.get(midnight) ?? 0) + 1 - first) * length;
    const isElapsed =
      dayLength < DAY ? filled <= dayLength && !(period.isClockHour && first === 0) : filled > DAY;
    wallClocks[row] = isElapsed ? NaN : midnight + since;
    if (isElapsed) instants[row] = dayStart + since;
  });
  // Some markets call the repeated hour 25 and list it where it happens: 1, 2, 25, 3.
  numbers.forEach((number, row) => {
    if (minutes !== 60 || number !== 25 || numbers[row + 1] !== numbers[row - 1] + 1) return;
    instants[row] = instants[row - 1] + HOUR;
    for (let later = row + 1; numbers[later] > numbers[row - 1] && numbers[later] < 25; later++)
      instants[later] += HOUR;
  });
}
