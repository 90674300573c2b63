import { type ReadOptions, Refusal } from '@gridhull/contracts';
import { together } from '../refusals';
import { checkTimeZone } from '../time/zone';
import { placeLocalTimes } from './clock-changes';
import { readDates } from './dates';
import { lineRefusal, type Notes, quoted } from './notes';
import type { Row } from './rows';
import { type Clock, parseClock, splitStamp } from './stamp';
import type { TimeColumn } from './time-column';

export interface Times {
  /** One a row; NaN where the row is left out. */
  instants: Float64Array;
  marksEnds: boolean;
  /** The zone in which local times were read. */
  timeZone?: string;
}

export const timeText = ({ cells }: Row, { date, clock }: TimeColumn): string =>
  clock === undefined ? (cells[date] ?? '') : `${cells[date] ?? ''} ${cells[clock] ?? ''}`;

/** Dates and clock times recur, so each distinct one is parsed once. */
function splitTimes(
  rows: Row[],
  column: TimeColumn,
): { dates: string[]; clocks: Clock[]; firstLines: Map<string, number> } {
  const dates: string[] = [];
  const clocks: Clock[] = [];
  const firstLines = new Map<string, number>();
  const parsed = new Map<string, Clock>();
  for (const row of rows) {
    const text = timeText(row, column);
    const stamp = splitStamp(text);
    const clock = stamp && (parsed.get(stamp.clock) ?? parseClock(stamp.clock));
    if (!stamp || !clock) {
      const fault = text.trim()
        ? `${quoted(text)} is not a time such as 2026-01-05 12:00`
        : 'the time is missing';
      throw lineRefusal(row.line, `${fault}; correct it or remove the row`);
    }
    parsed.set(stamp.clock, clock);
    if (!firstLines.has(stamp.date)) firstLines.set(stamp.date, row.line);
    dates.push(stamp.date);
    clocks.push(clock);
  }
  return { dates, clocks, firstLines };
}

/** A zone in the heading counts as an offset does: it is the file's own word, and no option overrides it. */
function zoneOfLocalTimes(column: TimeColumn, given?: string, fallback?: string): string {
  const timeZone = column.timeZone ?? given ?? (column.zoneHint ? undefined : fallback);
  if (timeZone === undefined) {
    const cause = column.zoneHint
      ? `"${column.zoneHint}" in the header can mean several zones`
      : 'the times have no offset';
    throw new Refusal({
      field: 'timeZone',
      message: `${cause}; give their time zone, such as Europe/Amsterdam or UTC`,
    });
  }
  checkTimeZone(timeZone);
  return timeZone;
}

export function readTimes(
  rows: Row[],
  column: TimeColumn,
  options: ReadOptions,
  fallbackZone: string | undefined,
  notes: Notes,
): Times {
  const { dates, clocks, firstLines } = splitTimes(rows, column);
  const hasLocalTimes = clocks.some(({ offset }) => offset === undefined);
  notes.understood.push({ topic: 'Time column', finding: column.heading });
  const [midnights, timeZone] = together(
    () => readDates(firstLines, options.dateOrder, notes),
    () => {
      if (options.timeZone !== undefined) checkTimeZone(options.timeZone);
      return hasLocalTimes ? zoneOfLocalTimes(column, options.timeZone, fallbackZone) : undefined;
    },
  );
  const marksEnds = options.stamps ? options.stamps === 'end' : column.marksEnds;
  const zoneSource = column.timeZone ? ', from the header' : '';
  notes.understood.push(
    { topic: 'Time zone', finding: timeZone ? timeZone + zoneSource : 'offsets in the file' },
    { topic: 'Times mark', finding: `the ${marksEnds ? 'end' : 'start'} of each interval` },
  );

  const instants = new Float64Array(rows.length).fill(NaN);
  const wallClocks = instants.slice();
  clocks.forEach(({ sinceMidnight, offset }, row) => {
    const wallClock = (midnights.get(dates[row]) ?? NaN) + sinceMidnight;
    if (offset === undefined) wallClocks[row] = wallClock;
    else instants[row] = wallClock - offset;
  });
  if (timeZone)
    placeLocalTimes(
      { wallClocks, lines: rows.map(({ line }) => line), timeZone, marksEnds },
      instants,
      notes,
    );
  return { instants, marksEnds, timeZone };
}
