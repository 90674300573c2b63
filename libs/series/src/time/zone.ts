import { tzOffset } from '@date-fns/tz';
import { Refusal } from '@gridhull/contracts';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
const YEAR = 365 * DAY;

/** A stretch of time with one offset from UTC, in ms. It ends at a clock change or with its year. */
export interface OffsetSpan {
  from: number;
  to: number;
  offset: number;
}

interface Zone {
  name: string;
  years: Map<number, OffsetSpan[]>;
}

/** UTC is known from the start, which spares a short run the loading of the zone database. */
const zones = new Map<string, Zone>([['utc', { name: 'UTC', years: new Map() }]]);

function findZone(timeZone: string): Zone | undefined {
  const key = timeZone.toLowerCase();
  if (!zones.has(key)) {
    try {
      const name = new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone;
      zones.set(key, { name, years: new Map() });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return zones.get(key);
}

export const isTimeZone = (timeZone: string): boolean => findZone(timeZone) !== undefined;

function knownZone(timeZone: string): Zone {
  const zone = findZone(timeZone);
  if (zone) return zone;
  throw new Refusal({
    field: 'timeZone',
    message: `${JSON.stringify(timeZone)} is not a known time zone; use an IANA name such as Europe/Amsterdam, America/New_York or UTC`,
  });
}

/** Refuses a name that is not an IANA zone. */
export function checkTimeZone(timeZone: string): void {
  knownZone(timeZone);
}

/** No zone changes its clock twice in a day, so daily samples and a bisection find every change. */
function spansOfYear(name: string, year: number): OffsetSpan[] {
  const lookUp = (instant: number): number =>
    name === 'UTC' ? 0 : Math.round(tzOffset(name, new Date(instant))) * MINUTE;
  const [from, to] = [year * YEAR, (year + 1) * YEAR];
  const spans = [{ from, to, offset: lookUp(from) }];
  for (let day = from + DAY; day <= to; day += DAY) {
    const current = spans[spans.length - 1];
    if (lookUp(day) === current.offset) continue;
    let [before, after] = [day - DAY, day];
    while (after - before > MINUTE) {
      const middle = before + Math.floor((after - before) / MINUTE / 2) * MINUTE;
      if (lookUp(middle) === current.offset) before = middle;
      else after = middle;
    }
    current.to = after;
    spans.push({ from: after, to, offset: lookUp(after) });
  }
  return spans;
}

let latest: { timeZone: string; span: OffsetSpan } | undefined;

/** The span that holds `instant`. A zone's changes are found once a year and remembered. */
export function offsetSpanAt(instant: number, timeZone: string): OffsetSpan {
  if (latest?.timeZone === timeZone && latest.span.from <= instant && instant < latest.span.to)
    return latest.span;
  const { name, years } = knownZone(timeZone);
  const year = Math.floor(instant / YEAR);
  const spans = years.get(year) ?? spansOfYear(name, year);
  years.set(year, spans);
  const span = spans.find(({ to }) => instant < to);
  if (!span) throw new RangeError(`${instant} is not an instant`);
  latest = { timeZone, span };
  return span;
}

/** Local time less UTC, in ms. */
export const offsetAt = (instant: number, timeZone: string): number => offsetSpanAt(instant, timeZone).offset;
