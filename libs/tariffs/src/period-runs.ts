import { type TariffPeriod, WEEKDAYS } from '@gridhull/contracts';
import { DAY, MINUTE, offsetSpanAt, stepStart, type TimeGrid } from '@gridhull/series';

export const DAY_MINUTES = DAY / MINUTE;
export const NO_PERIOD = -1;

/** Minutes in which one period sets the price. `period` is its index, or `NO_PERIOD`. */
export interface PeriodRun {
  from: number;
  to: number;
  period: number;
}

/** When a period applies. */
export type Hours = Pick<TariffPeriod, 'from' | 'to' | 'days' | 'months'>;

export type Weekday = (typeof WEEKDAYS)[number];

const minuteOf = (clock: string): number => Number(clock.slice(0, -3)) * 60 + Number(clock.slice(-2));

function extend(runs: PeriodRun[], from: number, to: number, period: number): void {
  const last = runs[runs.length - 1];
  if (last?.period === period) last.to = to;
  else runs.push({ from, to, period });
}

/**
 * The runs of one day, in minutes by the clock. The first match wins. `days` and `months` are tested on the
 * day itself, so "23:00 to 06:00 on Friday" is Friday's first six hours and its last.
 */
export function runsOfDay(periods: Hours[], weekday: Weekday, month: number): PeriodRun[] {
  const hours: PeriodRun[] = [];
  const edges = [0, DAY_MINUTES];
  periods.forEach(({ from, to, days, months }, period) => {
    if (days?.includes(weekday) === false || months?.includes(month) === false) return;
    const span = { from: minuteOf(from), to: minuteOf(to), period };
    hours.push(span);
    edges.push(span.from, span.to);
  });
  edges.sort((a, b) => a - b);
  const runs: PeriodRun[] = [];
  for (let edge = 1; edge < edges.length; edge++) {
    const minute = edges[edge - 1];
    if (minute === edges[edge]) continue;
    const match = hours.find(({ from, to }) =>
      from < to ? from <= minute && minute < to : from <= minute || minute < to || from - to === DAY_MINUTES,
    );
    extend(runs, minute, edges[edge], match?.period ?? NO_PERIOD);
  }
  return runs;
}

const SUNDAY = 6;

function isHoliday(date: Date, holidays: string[]): boolean {
  if (holidays.length === 0) return false;
  const day = date.toISOString().slice(0, 10);
  return holidays.includes(day) || holidays.includes(day.slice(5));
}

/** The runs that tile a grid, in real minutes since its start. A holiday counts as a Sunday. */
export function periodRuns(periods: Hours[], grid: TimeGrid, holidays: string[] = []): PeriodRun[] {
  if (periods.length === 0) return [{ from: 0, to: grid.steps * grid.stepMinutes, period: NO_PERIOD }];
  const runs: PeriodRun[] = [];
  const dayTypes = new Map<number, PeriodRun[]>();
  const end = stepStart(grid, grid.steps);
  // Each turn takes a stretch within one local day and one offset, where clock time and real time run alike.
  for (let instant = grid.start; instant < end;) {
    const span = offsetSpanAt(instant, grid.timeZone);
    const date = new Date(instant + span.offset);
    const midnight = Math.floor(date.getTime() / DAY) * DAY - span.offset;
    const until = Math.min(end, span.to, midnight + DAY);
    const weekday = isHoliday(date, holidays) ? SUNDAY : (date.getUTCDay() + 6) % 7;
    const month = date.getUTCMonth() + 1;
    const dayRuns = dayTypes.get(month * 7 + weekday) ?? runsOfDay(periods, WEEKDAYS[weekday], month);
    dayTypes.set(month * 7 + weekday, dayRuns);
    for (const run of dayRuns) {
      const from = Math.max(instant, midnight + run.from * MINUTE) - grid.start;
      const to = Math.min(until, midnight + run.to * MINUTE) - grid.start;
      if (from < to) extend(runs, from / MINUTE, to / MINUTE, run.period);
    }
    instant = until;
  }
  return runs;
}
