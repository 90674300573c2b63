import { tz } from '@date-fns/tz';
import { DAY, HOUR } from '@gridhull/series';
import { eachDayOfInterval, eachHourOfInterval, eachMonthOfInterval, format } from 'date-fns';
import { roundUp, significant } from '../format';

/** About `most` round local times between two instants, with their labels. */
export function timeTicks(start: number, end: number, timeZone: string, most: number): Map<number, string> {
  const zone = { in: tz(timeZone) };
  const gap = (end - start) / most;
  const labelled = (times: Date[], pattern: (time: Date) => string): Map<number, string> =>
    new Map(
      times
        .filter((time) => +time >= start && +time <= end)
        .map((time) => [+time, format(time, pattern(time), zone)]),
    );

  const hours = [1, 2, 3, 4, 6, 12].find((count) => count * HOUR >= gap);
  if (hours) {
    const times = eachHourOfInterval({ start, end }, zone).filter((time) => time.getHours() % hours === 0);
    return labelled(times, (time) => (time.getHours() === 0 && end - start > 25 * HOUR ? 'd MMM' : 'HH:mm'));
  }
  if (gap < 20 * DAY)
    return labelled(
      eachDayOfInterval({ start, end }, { ...zone, step: Math.ceil(gap / DAY) }),
      () => 'd MMM',
    );
  return labelled(
    eachMonthOfInterval({ start, end }, { ...zone, step: Math.ceil(gap / (31 * DAY)) }),
    () => 'MMM yyyy',
  );
}

/** Round numbers, evenly spaced, from at or below `least` to at or above `most`. */
export function coveringTicks(least: number, most: number, count = 5): number[] {
  const size = Math.max(Math.abs(least), Math.abs(most));
  if (size < 1e-9) return [0, 1];
  const gap = roundUp((most - least > 1e-9 * size ? most - least : size) / count);
  const first = Math.floor(least / gap + 1e-6);
  const last = Math.max(first + 1, Math.ceil(most / gap - 1e-6));
  return Array.from({ length: last - first + 1 }, (_, index) => significant((first + index) * gap, 12));
}
