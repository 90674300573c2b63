import { lineRefusal, quoted } from './notes';
import { looksNumeric } from './numbers';
import type { Row } from './rows';
import { isEpoch, isSerial, isStamp } from './stamp';
import { findTimeParts, saysTime } from './words';

/** Where a file's data begins, and how its rows are known. */
export interface DataStart {
  first: number;
  /** A column that holds the date, or a part of it. */
  timeAt: number;
  /** Whether a cell of that column is well formed. */
  isTime(cell: string): boolean;
}

/** How far down the file its data must begin. */
const SEARCHED_ROWS = 1000;
/** A title may hold a few dates too, but not this many in a row beside numbers. */
const RUN_OF_DATA = 3;

const isDayNumber = (cell: string): boolean => /^\d\d?$/.test(cell);

/** `headings` are the nearest rows above that have no time. */
function timeIn(cells: string[], headings: string[][]): Omit<DataStart, 'first'> | undefined {
  const stamp = cells.findIndex((cell) => isStamp(cell) && !looksNumeric(cell));
  if (stamp >= 0) return { timeAt: stamp, isTime: isStamp };
  for (const { month, day } of headings.map(findTimeParts))
    if (month !== undefined && day !== undefined && isDayNumber(cells[day] ?? ''))
      return { timeAt: day, isTime: isDayNumber };
  const isNamed = (column: number): boolean =>
    headings.some((names) => saysTime(names[column] ?? '')) || (column === 0 && !headings.at(-1)?.[0]);
  for (const isTime of [isStamp, isEpoch, isSerial]) {
    const timeAt = cells.findIndex((cell, column) => isTime(cell) && isNamed(column));
    if (timeAt >= 0) return { timeAt, isTime };
  }
  const epoch = cells.findIndex(isEpoch);
  return epoch >= 0 ? { timeAt: epoch, isTime: isEpoch } : undefined;
}

/** The first long run of rows that have a time in one column, and numbers. */
export function findDataStart(rows: Row[]): DataStart {
  const runs: (DataStart & { length: number; hasNumbers: boolean })[] = [];
  let headings: string[][] = [];
  for (const [index, { cells }] of rows.slice(0, SEARCHED_ROWS).entries()) {
    const time = timeIn(cells, headings);
    if (!time) {
      headings = [...headings.slice(-1), cells];
      continue;
    }
    let run = runs.at(-1);
    if (!run || run.first + run.length !== index || run.timeAt !== time.timeAt)
      runs.push((run = { ...time, first: index, length: 0, hasNumbers: false }));
    run.length++;
    run.hasNumbers ||= cells.some((cell, column) => column !== time.timeAt && looksNumeric(cell));
    if (run.hasNumbers && run.length >= RUN_OF_DATA) break;
  }
  const [best] = runs.sort(
    (a, b) => Number(b.hasNumbers) - Number(a.hasNumbers) || b.length - a.length || b.first - a.first,
  );
  if (best)
    return (
      runs
        .sort((a, b) => a.first - b.first)
        .find(
          (run) =>
            run.hasNumbers &&
            run.first < best.first &&
            run.timeAt === best.timeAt &&
            rows[run.first].cells.length === rows[best.first].cells.length,
        ) ?? best
    );
  const { line, cells } = rows[Math.min(1, rows.length - 1)];
  throw lineRefusal(
    line,
    `no time found in ${quoted(cells.join(', '))} or the rows after it; give a column of times such as 2026-01-05 12:00, 01/05/2026 12:00 or 05.01.2026 12:00`,
  );
}
