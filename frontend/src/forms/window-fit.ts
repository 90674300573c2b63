import { TZDate } from '@date-fns/tz';
import type { ForecastSummary, StudyWindow } from '@gridhull/contracts';
import { formatLocal } from '@gridhull/series';
import { addDays, daysBetween, stepStart } from '../format';

type Span = Pick<ForecastSummary, 'start' | 'stepMinutes' | 'steps' | 'timeZone'>;

function instantOf(local: string | undefined, timeZone: string): number {
  const [year, month, day, hour = 0, minute = 0] = (local ?? '').split(/\D/).map(Number);
  return +new TZDate(year, month - 1, day, hour, minute, timeZone);
}

export const holdsWindow = (forecast: Span, { start, end, timeZone }: StudyWindow): boolean =>
  stepStart(forecast, 0) <= instantOf(start, timeZone) &&
  instantOf(end, timeZone) <= stepStart(forecast, forecast.steps);

/**
 * A window inside a forecast, in its zone and at its step: the next day after `now` where the forecast has it,
 * else its nearest whole day, or all of it where it has no whole day.
 */
export function windowIn(forecast: Span, fallbackZone: string, now: number): StudyWindow {
  const timeZone = forecast.timeZone ?? fallbackZone;
  const [from, to] = [0, forecast.steps].map((step) =>
    formatLocal(stepStart(forecast, step), timeZone).slice(0, 16),
  );
  const dayOf = (local: string, later: number): string => addDays(local.slice(0, 10), later) ?? local;
  const [first, last] = [dayOf(from, from.endsWith('00:00') ? 0 : 1), dayOf(to, -1)];
  if (daysBetween(first, last) < 0) {
    return {
      start: from.replace(' ', 'T'),
      end: to.replace(' ', 'T'),
      stepMinutes: forecast.stepMinutes,
      timeZone,
    };
  }
  const [, start] = [first, dayOf(formatLocal(now, timeZone), 1), last].sort();
  return {
    start,
    end: dayOf(start, 1),
    stepMinutes: 60 % forecast.stepMinutes === 0 ? forecast.stepMinutes : 60,
    timeZone,
  };
}
