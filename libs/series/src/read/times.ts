import { type ReadOptions, Refusal } from '@gridhull/contracts';
import { together } from '../refusals';
import { checkTimeZone, DAY, HOUR } from '../time/zone';
import { placeLocalTimes } from './clock-changes';
import { lacksYear, readDates } from './dates';
import { lineRefusal, type Notes, quoted } from './notes';
import { placePeriods } from './periods';
import type { Row } from './rows';
import { type Clock, parseClock, splitStamp } from './stamp';
import type { TimeColumn } from './time-column';
import { placeOnYear, requireYear, standardOffset } from './typical-year';

export interface Times {
  /** One a row; NaN where the row is left out. */
  instants: Float64Array;
  marksEnds: boolean;
  /** The zone in which local times were read. */
  timeZone?: string;
}

interface SplitTimes {
  /** Each distinct date, with the line that first holds it. */
  firstLines: Map<string, number>;
  /** Each row's place in `firstLines`. */
  days: Int32Array;
  clocks: Clock[];
}

/** Dates and clock times recur, so each distinct one is parsed once. A date alone is its midnight, as spreadsheets write it. */
function splitTimes(rows: Row[], column: TimeColumn): SplitTimes {
  const firstLines = new Map<string, number>();
  const dayOfDate = new Map<string, number>();
  const days = new Int32Array(rows.length);
  const parsed = new Map<string, Clock>();
  const clocks = rows.map((row, index) => {
    const stamp = splitStamp(column.stamp(row.cells));
    const clockText = stamp?.clock ?? '0:00';
    let clock = parsed.get(clockText);
    if (!clock && (clock = parseClock(clockText))) parsed.set(clockText, clock);
    if (!stamp || !clock) {
      const text = column.written(row);
      const fault = text.trim()
        ? `${quoted(text)} is not a time such as 2026-01-05 12:00`
        : 'the time is missing';
      throw lineRefusal(row.line, `${fault}; correct it or remove the row`);
    }
    let day = dayOfDate.get(stamp.date);
    if (day === undefined) {
      dayOfDate.set(stamp.date, (day = dayOfDate.size));
      firstLines.set(stamp.date, row.line);
    }
    days[index] = day;
    return clock;
  });
  const [{ size }, yearless] = [firstLines, [...firstLines].filter(([date]) => lacksYear(date))];
  if (yearless.length > 0 && yearless.length < size)
    throw lineRefusal(
      yearless[0][1],
      `${quoted(yearless[0][0])} has no year, unlike other dates; correct it`,
    );
  return { firstLines, days, clocks };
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

function looksLikeEnds(clocks: Clock[]): boolean {
  const [first, second, last] = [0, 1, -1].map((row) => clocks.at(row)?.sinceMidnight ?? NaN);
  return first > 0 && second === 2 * first && last % DAY === 0;
}

export function readTimes(
  rows: Row[],
  column: TimeColumn,
  options: ReadOptions,
  fallbackZone: string | undefined,
  notes: Notes,
): Times {
  const { firstLines, days, clocks } = splitTimes(rows, column);
  const hasLocalTimes = clocks.some(({ offset }) => offset === undefined);
  const isTypical = [...firstLines.keys()].every(lacksYear);
  notes.understood.push({ topic: 'Time column', finding: column.heading });
  const [written, timeZone, year] = together(
    () => readDates(firstLines, options.dateOrder, notes),
    () => {
      if (options.timeZone !== undefined) checkTimeZone(options.timeZone);
      return hasLocalTimes ? zoneOfLocalTimes(column, options.timeZone, fallbackZone) : undefined;
    },
    () => (isTypical || options.year !== undefined ? requireYear(options.year) : undefined),
  );
  const placed = year === undefined ? written : placeOnYear(written, year, notes);
  const midnights = isTypical ? placed : written;
  // A typical year has 24 hours on every day, so its clock is standard time.
  const fixedOffset = isTypical && timeZone && year ? standardOffset(timeZone, year) : undefined;
  const marksEnds = !column.period && (options.stamps ? options.stamps === 'end' : column.marksEnds);
  const zoneSource =
    (column.timeZone ? ', from the file' : '') +
    (fixedOffset === undefined ? '' : ', in standard time all year');
  notes.understood.push(
    { topic: 'Time zone', finding: timeZone ? timeZone + zoneSource : 'offsets in the file' },
    {
      topic: 'Times mark',
      finding: column.isPvgis
        ? 'a moment within each hour'
        : `the ${marksEnds ? 'end' : 'start'} of each interval`,
    },
  );
  if (!marksEnds && !options.stamps && looksLikeEnds(clocks))
    notes.warnings.push(
      'the times run from one step after midnight to midnight, as the ends of intervals do, but are read as starts; if they are ends, set stamps to end',
    );

  const instants = new Float64Array(rows.length).fill(NaN);
  const wallClocks = Float64Array.from(days, (day) => midnights[day]);
  if (column.period) {
    const changingZone = fixedOffset === undefined ? timeZone : undefined;
    placePeriods(
      rows,
      column.period,
      { wallClocks, instants },
      { timeZone: changingZone, stamps: options.stamps },
      notes,
    );
  }
  clocks.forEach(({ sinceMidnight, offset = fixedOffset }, row) => {
    wallClocks[row] += column.isPvgis ? sinceMidnight - (sinceMidnight % HOUR) : sinceMidnight;
    if (offset === undefined) return;
    instants[row] = wallClocks[row] - offset;
    wallClocks[row] = NaN;
  });
  if (timeZone) placeLocalTimes({ wallClocks, rows, timeZone, marksEnds }, instants, notes);
  // A dated file moves by whole days once its own clock changes are undone.
  if (midnights !== placed) days.forEach((day, row) => (instants[row] += placed[day] - written[day]));
  return { instants, marksEnds, timeZone };
}
