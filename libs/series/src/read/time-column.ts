import { findZone, type HeaderZone, zoneIn } from './header-zone';
import type { Row, Sheet } from './rows';
import {
  isClock,
  isEpoch,
  isSerial,
  isStamp,
  monthNumber,
  numberToStamp,
  parseClock,
  parseOffset,
  splitRange,
  splitStamp,
} from './stamp';
import { findTimeParts, saying, saysEnd, saysStart, saysTime } from './words';

type Cells = string[];

export interface TimeColumn extends HeaderZone {
  heading: string;
  /** Every column that tells of time, and so holds no values. */
  columns: Set<number>;
  /** A row's time as the file has it. */
  written(row: Row): string;
  /** A row's date, with its clock time unless periods are numbered. */
  stamp(cells: Cells): string;
  /** The time at which a row's interval ends, where the file gives both ends. */
  end?(cells: Cells): string;
  /** A row's number within its day. */
  period?: { of(cells: Cells): number; minutes?: number; isClockHour: boolean };
  /** Whether the heading says that times mark the ends of intervals. */
  marksEnds: boolean;
  /** PVGIS stamps each hour with the minute of its satellite image, in UTC. */
  isPvgis: boolean;
}

const saysIssue = saying('issued created updated published publish modified reset run');
const saysOffset = saying('offset timezone tz zone');
const TIGHT_RANGE = /(?<=\d:\d\d)-(?=\d\d?:\d\d$)/;
const whole = (cell = ''): number => (/^\d{1,4}$/.test(cell) ? Number(cell) : NaN);

/** Of several columns of times, starts are preferred to ends, and those with a zone to local ones. */
function rankColumns({ names, sample }: Sheet, holds: (cell: string, column: number) => boolean): number[] {
  const rank = (column: number): number => {
    const cell = sample.cells[column];
    const hasZone =
      zoneIn(names[column]).timeZone ?? parseClock(splitStamp(numberToStamp(cell))?.clock ?? cell)?.offset;
    return (
      4 * Number(saysIssue(names[column])) +
      2 * Number(saysEnd(names[column])) +
      Number(hasZone === undefined)
    );
  };
  return names
    .flatMap((_, column) => (holds(sample.cells[column] ?? '', column) ? [column] : []))
    .sort((a, b) => rank(a) - rank(b));
}

/** Reads a column's cells as a start and perhaps an end. */
function rangeReader({ rows, sample }: Sheet, column: number): (cells: Cells) => [string, string?] {
  const example = sample.cells[column];
  if (isEpoch(example) || isSerial(example)) return (cells) => [numberToStamp(cells[column] ?? '')];
  // In "00:00-01:00" the second time is an end if it moves on with the rows, and otherwise an offset.
  const ends = new Set(rows.slice(0, 200).map(({ cells }) => (cells[column] ?? '').split(TIGHT_RANGE)[1]));
  if (TIGHT_RANGE.test(example) && !example.includes('T') && ends.size >= Math.min(3, rows.length))
    return (cells) => splitRange((cells[column] ?? '').replace(TIGHT_RANGE, ' - '));
  return splitRange(example)[1]
    ? (cells) => splitRange(cells[column] ?? '')
    : (cells) => [cells[column] ?? ''];
}

function periodOf({ names, rows }: Sheet, hour?: number, period?: number): TimeColumn['period'] {
  if (period === undefined) {
    if (hour === undefined) return undefined;
    return {
      of: (cells) => whole(cells[hour]?.replace(/[*abx]$/i, '')),
      minutes: 60,
      isClockHour: !saysEnd(names[hour]),
    };
  }
  const most = rows.reduce((max, { cells }) => Math.max(max, whole(cells[period]) || 0), 0);
  if (hour === undefined || most > 12) return { of: (cells) => whole(cells[period]), isClockHour: false };
  // Intervals that are numbered within their hour.
  const firstHour = rows.some(({ cells }) => whole(cells[hour]) === 0) ? 0 : 1;
  const perHour = [1, 2, 4, 6, 12].find((count) => count >= most) ?? 12;
  return {
    of: (cells) => (whole(cells[hour]) - firstHour) * perHour + whole(cells[period]),
    minutes: 60 / perHour,
    isClockHour: false,
  };
}

export function findTimeColumn(sheet: Sheet): TimeColumn {
  const { names, rows, sample, timeAt, remarks } = sheet;
  const parts = findTimeParts(names);
  const isNumberTime = (cell: string, column: number): boolean =>
    column === timeAt || (saysTime(names[column]) && (isEpoch(cell) || isSerial(sample.cells[timeAt] ?? '')));
  const stamps = rankColumns(sheet, (cell, column) =>
    /^[\d.,]+$/.test(cell) ? isNumberTime(cell, column) && isStamp(numberToStamp(cell)) : isStamp(cell),
  );
  const clocks = rankColumns(sheet, isClock);
  const head = [sample, ...rows.slice(0, 200)];
  const clockIn = (cell = ''): string | undefined => splitStamp(splitRange(numberToStamp(cell))[0])?.clock;
  const hasClock = (column: number): boolean =>
    head.some(({ cells }) => /[1-9]/.test(clockIn(cells[column])?.slice(0, 5) ?? ''));
  const varies = (column: number): boolean =>
    rows.some(({ cells }) => cells[column] !== sample.cells[column]);
  const counted = (column?: number): number | undefined =>
    column !== undefined && whole(sample.cells[column]) >= 0 ? column : undefined;

  // A column that repeats one time, such as when a forecast was issued, is not the time of the rows.
  const full = stamps.find((column) => hasClock(column) && varies(column));
  const date: number | undefined = full ?? stamps.find((column) => !hasClock(column)) ?? stamps[0];
  const isWhole = date !== undefined && hasClock(date);
  const clock = isWhole ? undefined : clocks.at(0);
  const [hour, minute, period] = [parts.hour, parts.minute, parts.period].map((column) =>
    isWhole || clock !== undefined ? undefined : counted(column),
  );
  const offset = names.findIndex(
    (name, column) => saysOffset(name) && Number.isFinite(parseOffset(sample.cells[column] ?? '')),
  );
  const used = [
    ...(date === undefined ? [parts.year, parts.month, parts.day] : [date]),
    clock,
    hour,
    minute,
    period,
  ].filter((column) => column !== undefined);

  const readDate = date === undefined ? undefined : rangeReader(sheet, date);
  const readClock = clock === undefined ? undefined : rangeReader(sheet, clock);
  const dateOfParts = (cells: Cells): string => {
    const [year, month, day] = [parts.year, parts.month, parts.day].map(
      (column) => cells[column ?? -1] ?? '',
    );
    const number = monthNumber(month) || month;
    return parts.year === undefined ? `${day}.${number}.` : `${year.padStart(4, '20')}-${number}-${day}`;
  };
  const local = (cells: Cells): string => {
    const day = readDate ? readDate(cells)[0] : dateOfParts(cells);
    if (readClock) return `${day.includes(':') ? splitStamp(day)?.date : day} ${readClock(cells)[0]}`;
    return hour !== undefined && minute !== undefined
      ? `${day} ${cells[hour]}:${cells[minute]?.padStart(2, '0')}`
      : day;
  };

  const heading = used.map((column) => names[column]).join(' + ');
  const readRange = readClock ?? readDate;
  const isRange = readRange?.(sample.cells)[1] !== undefined;
  const marksEnds = !isRange && saysEnd(heading) && !saysStart(heading);
  const endAt = marksEnds
    ? undefined
    : (readClock ? clocks : stamps).find((column) => !used.includes(column) && saysEnd(names[column]));
  const endOfColumn =
    endAt === undefined ? undefined : (cells: Cells): string => numberToStamp(cells[endAt] ?? '');
  const isPvgis =
    /^\d{8}:\d{4}$/.test(sample.cells[timeAt] ?? '') ||
    (names.includes('P') && remarks.some(({ cells }) => cells.join().includes('PVGIS')));
  const numbered = Object.values(parts).filter(
    (column) => used.includes(column) || (counted(column) !== undefined && !/[([]/.test(names[column])),
  );
  return {
    heading,
    columns: new Set([...used, ...stamps, ...clocks, ...numbered, offset]),
    written: ({ cells }) => used.map((column) => cells[column] ?? '').join(' '),
    stamp:
      offset < 0 || parseClock(clockIn(local(sample.cells)) ?? '')?.offset !== undefined
        ? local
        : (cells) => `${local(cells)} ${cells[offset] ?? ''}`.trim(),
    end: isRange ? (cells) => readRange?.(cells)[1] ?? '' : endOfColumn,
    period: minute === undefined ? periodOf(sheet, hour, period) : undefined,
    marksEnds,
    isPvgis,
    ...(isPvgis ? { timeZone: 'UTC' } : findZone(heading, remarks)),
  };
}
