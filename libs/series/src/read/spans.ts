import { DAY, HOUR, MINUTE } from '../time/zone';
import { FILE_LIMITS } from './limits';
import { lineRefusal } from './notes';
import type { Row } from './rows';
import { parseClock, splitStamp } from './stamp';
import type { TimedRows } from './steps';
import type { TimeColumn } from './time-column';

const clockOf = (text: string): number => parseClock(splitStamp(text)?.clock ?? text)?.sinceMidnight ?? NaN;

/** A row's length by the clock, where it states an end and divides an hour. An end at 00:59 means 01:00. */
export function statedLength({ cells }: Row, time: TimeColumn): number | undefined {
  if (!time.end) return undefined;
  const minutes = Math.ceil(((clockOf(time.end(cells)) - clockOf(time.stamp(cells)) + DAY) % DAY) / MINUTE);
  const length = (minutes % 5 === 4 ? minutes + 1 : minutes) * MINUTE;
  return HOUR % length === 0 ? length : undefined;
}

export interface Pieces extends TimedRows {
  /** Each piece's row, and the number of pieces of that row. */
  sources: { row: number; count: number }[];
}

/** Where a market went from hours to quarter hours within one file, cuts the longer rows to the shorter length. */
export function cutToShortest(rows: Row[], time: TimeColumn, timed: TimedRows): Pieces | undefined {
  const ends = [rows[0], rows[rows.length - 1]].map((row) => statedLength(row, time) ?? NaN);
  const [short, long] = [Math.min(...ends), Math.max(...ends)];
  if (!(short < long) || long % short !== 0) return undefined;
  const sources: Pieces['sources'] = [];
  const instants: number[] = [];
  let length = ends[0];
  rows.forEach((each, row) => {
    // At a clock change the stated length is off by an hour, and the one before still holds.
    const stated = statedLength(each, time);
    if (stated === short || stated === long) length = stated;
    const source = { row, count: length / short };
    for (let piece = 0; piece < source.count; piece++) {
      sources.push(source);
      instants.push(timed.instants[row] + piece * short);
    }
    if (sources.length > FILE_LIMITS.steps)
      throw lineRefusal(each.line, `the file has more than ${FILE_LIMITS.steps} steps; split it`);
  });
  return {
    sources,
    instants: Float64Array.from(instants),
    locate: (piece) => timed.locate(sources[piece].row),
  };
}
