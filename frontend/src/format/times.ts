import { DAY, formatLocal, MINUTE } from '@gridhull/series';

export { DAY, MINUTE };

/** An even grid of steps at a site. Every timed result is one. */
export interface SiteGrid {
  /** An ISO instant. */
  start: string;
  stepMinutes: number;
  timeZone: string;
  /** The grid stands for no date in particular, so only clock times are shown. */
  anyDay?: boolean;
}

export const stepStart = ({ start, stepMinutes }: Omit<SiteGrid, 'timeZone'>, step: number): number =>
  Date.parse(start) + step * stepMinutes * MINUTE;

/** Such as `2026-01-05 12:00 to 13:00`, from the start of step `from` to the start of step `to`. */
export function formatSpan(grid: SiteGrid, from: number, to: number): string {
  const [start, end] = [from, to].map((step) => formatLocal(stepStart(grid, step), grid.timeZone));
  if (grid.anyDay) return `${start.slice(11)} to ${end.slice(11)}`;
  return `${start} to ${start.slice(0, 10) === end.slice(0, 10) ? end.slice(11) : end}`;
}

/** The site's date at the start of a step, such as `2026-01-05`. */
export const formatDate = (grid: SiteGrid, step: number): string =>
  formatLocal(stepStart(grid, step), grid.timeZone).slice(0, 10);

export const formatStep = (minutes: number): string =>
  minutes % 60 === 0 ? `${minutes / 60} h` : `${minutes} min`;

const MONTH = new Intl.DateTimeFormat('en-US', { month: 'short', year: 'numeric', timeZone: 'UTC' });

/** `Jan 2026` for `2026-01`. */
export const formatMonth = (month: string): string => MONTH.format(Date.parse(month));

export const browserZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** A calendar date, such as `2026-01-05`, so many days later; undefined where either is not valid. */
export const addDays = (date: string, days: number): string | undefined =>
  new Date(Date.parse(date) + days * DAY).toJSON()?.split('T')[0];

export const daysBetween = (start: string, end: string): number =>
  (Date.parse(end) - Date.parse(start)) / DAY;
