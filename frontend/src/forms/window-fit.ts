import { type ForecastSummary, Refusal, type StudyWindow, validate, windowSchema } from '@gridhull/contracts';
import { formatLocal, gridOf, MINUTE } from '@gridhull/series';
import { addDays, DAY, daysBetween, stepStart } from '../format';

type Span = Pick<ForecastSummary, 'start' | 'stepMinutes' | 'steps' | 'timeZone'>;

/** Undefined for a window that is not valid. */
function isInside(window: StudyWindow, forecast: Span): boolean | undefined {
  try {
    const { start, steps, stepMinutes } = gridOf(validate(windowSchema, window));
    return (
      stepStart(forecast, 0) <= start &&
      start + steps * stepMinutes * MINUTE <= stepStart(forecast, forecast.steps)
    );
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export const holdsWindow = (forecast: Span, window: StudyWindow): boolean =>
  isInside(window, forecast) === true;
export const missesWindow = (forecast: Span, window: StudyWindow): boolean =>
  isInside(window, forecast) === false;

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

/** The forecast's latest calendar year, else its last 365 whole days, or as many as it has. */
export function yearIn(forecast: Span, fallbackZone: string): StudyWindow {
  const [first, last] = [stepStart(forecast, 0) - 2 * DAY, stepStart(forecast, forecast.steps)].map((now) =>
    windowIn(forecast, fallbackZone, now),
  );
  const year = Number(last.end.slice(0, 4));
  if (first.start <= `${year - 1}-01-01`)
    return { ...last, start: `${year - 1}-01-01`, end: `${year}-01-01` };
  return {
    ...last,
    start: daysBetween(first.start, last.end) > 365 ? (addDays(last.end, -365) ?? first.start) : first.start,
  };
}

/** A window inside a forecast in place of one outside it: a year for a month or more, else as many days or one. */
export function movedInto(forecast: Span, window: StudyWindow, now: number): StudyWindow {
  const days = daysBetween(window.start, window.end);
  if (days >= 28) return yearIn(forecast, window.timeZone);
  const day = windowIn(forecast, window.timeZone, now);
  for (let earlier = 0; earlier < days; earlier++) {
    const [start, end] = [addDays(day.start, -earlier), addDays(day.start, days - earlier)];
    if (start && end && holdsWindow(forecast, { ...day, start, end })) return { ...day, start, end };
  }
  return day;
}
