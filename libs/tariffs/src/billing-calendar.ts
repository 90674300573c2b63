import { DAY, instantOf, MINUTE, stepStart, type TimeGrid, wallClockAt } from '@gridhull/series';

/** The steps from `from` up to `to`. A step belongs to the day and the month in which it starts. */
export interface StepSpan {
  from: number;
  to: number;
}

export interface BilledDay extends StepSpan {
  /** How much of the day the window covers. A whole day is 1, whether it has 23, 24 or 25 hours. */
  share: number;
  /** The index of its month in the window. */
  month: number;
}

export interface BilledMonth extends StepSpan {
  /** `2026-01` */
  name: string;
  /** The window's part of the month in days, months and years. */
  length: { day: number; month: number; year: number };
}

export interface BillingCalendar {
  days: BilledDay[];
  months: BilledMonth[];
  /** Twelve months at a time from the window's start, as indices of `months`. */
  years: number[][];
}

export function billingCalendar(grid: TimeGrid): BillingCalendar {
  const { start, timeZone } = grid;
  const end = stepStart(grid, grid.steps);
  const firstStepFrom = (instant: number): number =>
    Math.ceil((instant - start) / (grid.stepMinutes * MINUTE));
  const calendar: BillingCalendar = { days: [], months: [], years: [] };
  let midnight = Math.floor(wallClockAt(start, timeZone) / DAY) * DAY;
  for (let dayStart = instantOf(midnight, timeZone); dayStart < end; midnight += DAY) {
    const dayEnd = instantOf(midnight + DAY, timeZone);
    const [first, last] = [Math.max(start, dayStart), Math.min(end, dayEnd)];
    const span = { from: firstStepFrom(first), to: firstStepFrom(last) };
    const share = last > first ? (last - first) / (dayEnd - dayStart) : 0;
    const date = new Date(midnight);
    if (calendar.months.length === 0 || date.getUTCDate() === 1) {
      calendar.months.push({
        name: date.toISOString().slice(0, 7),
        ...span,
        length: { day: 0, month: 0, year: 0 },
      });
    }
    const month = calendar.months[calendar.months.length - 1];
    const daysInMonth = new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0)).getUTCDate();
    const day = month.length.day + share;
    month.to = span.to;
    month.length = { day, month: day / daysInMonth, year: day / daysInMonth / 12 };
    calendar.days.push({ ...span, share, month: calendar.months.length - 1 });
    dayStart = dayEnd;
  }
  // A year that starts inside a month touches thirteen, and their shares add up to twelve within a day or so.
  let covered = Infinity;
  calendar.months.forEach(({ length }, month) => {
    covered += length.month;
    if (covered > 12.1) {
      calendar.years.push([]);
      covered = length.month;
    }
    calendar.years[calendar.years.length - 1].push(month);
  });
  return calendar;
}
