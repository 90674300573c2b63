import { tzOffset } from '@date-fns/tz';
import { Refusal } from '@gridhull/contracts';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** Clock changes are looked for in blocks of this length, so that a short study pays for few look-ups. */
const BLOCK = 32 * DAY;

/** A stretch of time with one offset from UTC, in ms. It ends at a clock change or with its block. */
export interface OffsetSpan {
  from: number;
  to: number;
  offset: number;
}

interface Zone {
  name: string;
  blocks: Map<number, OffsetSpan[]>;
}

/** UTC is known from the start, which spares a short run the loading of the zone database. */
const zones = new Map<string, Zone>([['utc', { name: 'UTC', blocks: new Map() }]]);

function findZone(timeZone: string): Zone | undefined {
  const key = timeZone.toLowerCase();
  if (!zones.has(key)) {
    try {
      const name = new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone;
      zones.set(key, { name, blocks: new Map() });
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
function spansOfBlock(name: string, block: number): OffsetSpan[] {
  const lookUp = (instant: number): number =>
    name === 'UTC' ? 0 : Math.round(tzOffset(name, new Date(instant))) * MINUTE;
  const [from, to] = [block * BLOCK, (block + 1) * BLOCK];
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

/** The span that holds `instant`. A zone's changes are found once a block and remembered. */
export function offsetSpanAt(instant: number, timeZone: string): OffsetSpan {
  if (latest?.timeZone === timeZone && latest.span.from <= instant && instant < latest.span.to)
    return latest.span;
  const { name, blocks } = knownZone(timeZone);
  const block = Math.floor(instant / BLOCK);
  const spans = blocks.get(block) ?? spansOfBlock(name, block);
  blocks.set(block, spans);
  const span = spans.find(({ to }) => instant < to);
  if (!span) throw new RangeError(`${instant} is not an instant`);
  latest = { timeZone, span };
  return span;
}

/** Local time less UTC, in ms. */
export const offsetAt = (instant: number, timeZone: string): number => offsetSpanAt(instant, timeZone).offset;
