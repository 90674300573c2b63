import { Refusal } from '@gridhull/contracts';
import { DAY } from '../time/zone';
import { splitUnit } from './column-unit';
import { FILE_LIMITS } from './limits';
import { isGap, looksNumeric } from './numbers';
import type { Row, Sheet } from './rows';
import { parseClock } from './stamp';
import { findTimeParts, saying } from './words';

/** The columns of a table that has a day to a row. */
interface DayColumns {
  heading: 'Time' | 'Time ending' | 'Period';
  columns: number[];
  /** Each column's clock time or period number. */
  times: string[];
}

const FEWEST_CLOCKS = 4;
const FEWEST_PERIODS = 23;
const saysIdentity = saying('customer meter id channel register zone node');

function clockColumns(names: string[]): DayColumns | undefined {
  const clocks = names.map((name) => /^\D{0,20}?(\d\d?:\d\d(?::00)?(?: ?[ap]m)?)/i.exec(name)?.[1] ?? '');
  const columns = clocks.flatMap((clock, column) => (parseClock(clock) ? [column] : []));
  if (columns.length < FEWEST_CLOCKS) return undefined;
  const times = columns.map((column) => clocks[column]);
  const [first, last] = [times[0], times[times.length - 1]].map(
    (clock) => (parseClock(clock)?.sinceMidnight ?? 0) % DAY,
  );
  // 0:30 to 0:00 are the ends of a day's intervals.
  return first > 0 && last === 0
    ? { heading: 'Time ending', columns, times: times.with(-1, '24:00') }
    : { heading: 'Time', columns, times };
}

function periodColumns(names: string[]): DayColumns | undefined {
  const numbers = names.map(
    (name) =>
      /^(?:h|he|hr|hour|hour ending|hora|ora|uur|stunde|p|sp|q|period|interval|value|kwh)?[ _]?(\d{1,3})h?(?: ?[([].*)?$/i.exec(
        name,
      )?.[1],
  );
  const columns = numbers.flatMap((number, column) => (number ? [column] : []));
  const times = columns.map((column) => String(Number(numbers[column])));
  const first = Number(times[0]);
  const isCount = first <= 1 && times.every((time, index) => Number(time) === first + index);
  return isCount && columns.length >= FEWEST_PERIODS ? { heading: 'Period', columns, times } : undefined;
}

export const findDayColumns = (names: string[]): DayColumns | undefined =>
  clockColumns(names) ?? periodColumns(names);

/** Turns a day to a row into a step to a row. Dates and labels stay; other numbers, such as a day's total, go. */
export function unfoldDays(sheet: Sheet): Sheet | undefined {
  const { names, sample, timeAt } = sheet;
  const day = findDayColumns(names);
  if (!day) return undefined;
  const parts = findTimeParts(names);
  const hasOwnTime =
    (parts.hour ?? parts.period) !== undefined ||
    sheet.rows.slice(0, 3).some(({ cells }) => cells.some((cell) => /[1-9]\d?:\d\d|:[1-5]\d/.test(cell)));
  if (hasOwnTime && day.heading === 'Period') return undefined;
  if (sheet.rows.length * day.columns.length > FILE_LIMITS.steps)
    throw new Refusal({ message: `the file has more than ${FILE_LIMITS.steps} values; split it` });

  const kept = names.flatMap((name, column) => {
    const isDate = column === timeAt || Object.values(parts).includes(column);
    const isLabel =
      !day.columns.includes(column) && (!looksNumeric(sample.cells[column] ?? '') || saysIdentity(name));
    return isDate || isLabel ? [column] : [];
  });
  const unfold = ({ line, cells }: Row): Row[] => {
    const labels = kept.map((column) => cells[column] ?? '');
    let count = day.columns.length;
    // Spare periods are filled on the longest day only, and the shortest leaves its last ones empty.
    if (day.heading === 'Period') while (count > 1 && isGap(cells[day.columns[count - 1]] ?? '')) count--;
    return day.columns
      .slice(0, count)
      .map((column, index) => ({ line, cells: [...labels, day.times[index], cells[column] ?? ''] }));
  };
  const { unit } = splitUnit(names[day.columns[0]]);
  return {
    names: [...kept.map((column) => names[column]), day.heading, unit ? `Value (${unit.name})` : 'Value'],
    rows: sheet.rows.flatMap(unfold),
    sample: unfold(sample)[0],
    timeAt: kept.indexOf(timeAt),
    remarks: sheet.remarks,
  };
}
