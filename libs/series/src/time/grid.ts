import { LIMITS, Refusal, type StepNamer, type StudyWindow, type TimedResult } from '@gridhull/contracts';
import { within } from '../refusals';
import { formatInstant, instantOf, instantsOf, nameTime, parseWallClock } from './local-time';
import { checkTimeZone, DAY, MINUTE } from './zone';

/** Steps of equal length in real time. */
export interface TimeGrid {
  /** Epoch ms. */
  start: number;
  stepMinutes: number;
  steps: number;
  timeZone: string;
}

function edgeOf(text: string, timeZone: string): number {
  const wallClock = parseWallClock(text);
  // Some zones skip midnight itself; such a day starts when the clocks land.
  if (wallClock % DAY === 0 || instantsOf(wallClock, timeZone).length > 0)
    return instantOf(wallClock, timeZone);
  throw new Refusal({
    message: `${text.replace('T', ' ')} does not occur in ${timeZone}, where the clocks skip it; choose a time before or after the change`,
  });
}

/** The steps of a study's window. A refusal names its field under `window`. */
export function gridOf({ start: from, end: to, stepMinutes, timeZone }: StudyWindow): TimeGrid {
  within('window', () => checkTimeZone(timeZone));
  const start = within('window.start', () => edgeOf(from, timeZone));
  const minutes = (within('window.end', () => edgeOf(to, timeZone)) - start) / MINUTE;
  if (minutes <= 0) {
    const message = `must be after start (${from}); the end is excluded, so one day ends on the next date`;
    throw new Refusal({ field: 'window.end', message });
  }
  const steps = minutes / stepMinutes;
  if (!Number.isInteger(steps)) {
    const change =
      parseWallClock(to) - parseWallClock(from) === minutes * MINUTE ? '' : ' with its clock change';
    const message = `${stepMinutes} does not divide the window, which${change} is ${minutes} minutes long; choose a step that does`;
    throw new Refusal({ field: 'window.stepMinutes', message });
  }
  if (steps > LIMITS.steps) {
    const message = `has ${steps} steps, and the most is ${LIMITS.steps}; shorten it or raise stepMinutes`;
    throw new Refusal({ field: 'window', message });
  }
  return { start, stepMinutes, steps, timeZone };
}

/** The instant at which a step starts; step `grid.steps` is the grid's end. */
export const stepStart = (grid: TimeGrid, step: number): number =>
  grid.start + step * grid.stepMinutes * MINUTE;

export const stepNamer =
  (grid: TimeGrid): StepNamer =>
  (step) =>
    nameTime(stepStart(grid, step), grid.timeZone);

/** How a result states its grid. */
export type Timing = Omit<TimedResult, 'warnings'>;

export const timingOf = ({ start, stepMinutes, timeZone }: TimeGrid): Timing => ({
  start: formatInstant(start),
  stepMinutes,
  timeZone,
});

export const gridFrom = ({ start, stepMinutes, timeZone }: Timing, steps: number): TimeGrid => ({
  start: Date.parse(start),
  stepMinutes,
  steps,
  timeZone,
});
