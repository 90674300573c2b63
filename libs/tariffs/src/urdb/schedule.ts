import { type TariffPeriod, WEEKDAYS } from '@gridhull/contracts';
import { type Fields, numberOf, refuse } from './record';
import { periodRate, type PeriodRate } from './structure';

/** Period numbers by kind of day (weekday, weekend), month and hour. */
export type Schedule = number[][][];
type Hours = Pick<TariffPeriod, 'from' | 'to' | 'days' | 'months'>;

export interface ScheduledRate extends PeriodRate {
  period: number;
  /** How many of the 12 × 7 × 24 hours of a week in each month it holds. */
  weight: number;
  months: number[];
  hours: Hours[];
}

const DAYS = [WEEKDAYS.slice(0, 5), WEEKDAYS.slice(5)];
const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const MONTHS = MONTH_NAMES.map((_, index) => index + 1);
const allDay = (period: number): number[] => new Array<number>(24).fill(period);

function periodsIn(list: unknown, length: number, field: string): number[] {
  if (!Array.isArray(list) || list.length !== length)
    refuse(field, `must be a list of ${length} period numbers`);
  return list.map((period, i) => numberOf(period, `${field}.${i}`) ?? 0);
}

function onlyPeriod(rate: Fields, structure: string, field: string): Schedule {
  if ([rate[structure]].flat().length > 1) refuse(field, `is required, as ${structure} has several periods`);
  return DAYS.map(() => MONTHS.map(() => allDay(0)));
}

export function hourlySchedule(rate: Fields, kind: 'energy' | 'demand', warnings: string[]): Schedule {
  const [weekdayField, weekendField] = [`${kind}weekdayschedule`, `${kind}weekendschedule`];
  const [weekday, weekend] = [weekdayField, weekendField].map((field) => {
    const table = rate[field];
    if (table === undefined) return undefined;
    if (!Array.isArray(table) || table.length !== 12) refuse(field, 'must have 12 months of 24 hours');
    return table.map((month, i) => periodsIn(month, 24, `${field}.${i}`));
  });
  if (!weekday) return onlyPeriod(rate, `${kind}ratestructure`, weekdayField);
  if (!weekend) warnings.push(`The rate has no ${weekendField}, so weekends are billed as weekdays.`);
  return [weekday, weekend ?? weekday];
}

export function monthlySchedule(rate: Fields): Schedule {
  const field = 'flatdemandmonths';
  if (rate[field] === undefined) return onlyPeriod(rate, 'flatdemandstructure', field);
  return DAYS.map(() => periodsIn(rate[field], 12, field).map(allDay));
}

/** A period's stretches of a day, as `22:00-06:00`. The day's last hours and its first make one stretch. */
function stretches(day: number[], period: number): string[] {
  if (day.every((each) => each === period)) return ['00:00-24:00'];
  const clock = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;
  return day.flatMap((each, from) => {
    if (each !== period || day.at(from - 1) === period) return [];
    let to = from;
    while (day[to % 24] === period) to++;
    return [`${clock(from)}-${clock(to > 24 ? to - 24 : to)}`];
  });
}

function hoursOf(schedule: Schedule, period: number): Hours[] {
  const table = schedule.map((months) => months.map((day) => stretches(day, period)));
  return [...new Set(table.flat(2))].flatMap((stretch) => {
    const [from, to] = stretch.split('-');
    const [weekday, weekend] = table.map((months) =>
      MONTHS.filter((month) => months[month - 1].includes(stretch)),
    );
    const entry = (months: number[], days?: Hours['days']): Hours[] =>
      months.length === 0 ? [] : [{ from, to, ...(days && { days }), ...(months.length < 12 && { months }) }];
    return weekday.join() === weekend.join()
      ? entry(weekday)
      : [...entry(weekday, DAYS[0]), ...entry(weekend, DAYS[1])];
  });
}

/** The periods that a schedule uses, each with its rates and its hours. */
export function scheduledRates(
  rate: Fields,
  structure: string,
  schedule: Schedule,
  warnings: string[],
): ScheduledRate[] {
  return [...new Set(schedule.flat(2))]
    .sort((a, b) => a - b)
    .map((period) => {
      const [weekday, weekend] = schedule.map(
        (months) => months.flat().filter((each) => each === period).length,
      );
      return {
        ...(periodRate(rate, structure, period, warnings) ??
          refuse(
            structure,
            `has no rates for period ${period} (counted from 0), which the schedule uses; add them or correct the schedule`,
          )),
        period,
        weight: 5 * weekday + 2 * weekend,
        months: MONTHS.filter((month) => schedule.some((months) => months[month - 1].includes(period))),
        hours: hoursOf(schedule, period),
      };
    });
}

/** Such as `Nov–Feb, Jun`; empty for the whole year. */
export function seasonName(months: number[]): string {
  const has = (index: number): boolean => months.includes(((index + 12) % 12) + 1);
  return MONTH_NAMES.flatMap((name, first) => {
    if (!has(first) || has(first - 1)) return [];
    let last = first;
    while (has(last + 1)) last++;
    return [last === first ? name : `${name}–${MONTH_NAMES[last % 12]}`];
  }).join(', ');
}

/** A distinct name for each period, from its price's rank among those of its months, and from its season. */
export function periodNames(rates: ScheduledRate[], noun = ''): string[] {
  const names = rates.map(({ price, months }) => {
    const prices = rates
      .filter((other) => other.months.some((month) => months.includes(month)))
      .map((other) => other.price);
    const [least, most] = [Math.min(...prices), Math.max(...prices)];
    const rank = least === most ? '' : price === most ? 'peak' : price === least ? 'off-peak' : 'mid-peak';
    const name = [rank, noun, seasonName(months)].filter(Boolean).join(' ') || 'period';
    return name[0].toUpperCase() + name.slice(1);
  });
  return names.map((name, i) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${rates[i].period})`,
  );
}
