import { FILE_LIMITS } from './limits';
import type { Row, Sheet } from './rows';
import type { TimeColumn } from './time-column';
import { saying } from './words';

/** The rows of a long table that belong to one series. */
export interface Register {
  label: string;
  rows: Row[];
  /** Whether it is named for a part of the day, such as "Offtake Night". */
  isTariff: boolean;
  /** Whether it is a device of its own, which is never joined with another. */
  isSensor: boolean;
}

const saysSensor = saying('entity sensor statistic');
const saysRegister = saying('register channel kanal obis telwerk direction richtung');
const saysRemark = saying('status quality flag dst note notes comment description validation estimated');
export const TARIFF_WORDS =
  /\b(day|night|dag|nacht|tag|jour|nuit|(off|on|mid)?[- ]?peak|shoulder|ht|nt|hp|hc|t[1-4])\b/gi;
/** A column tells series apart if it does so for this share of the rows; a clock change repeats far fewer. */
const TELLING_SHARE = 0.2;

/** Numbers each distinct key, and counts them. */
function numbered(
  rows: Row[],
  keyOf: (row: Row, index: number) => string | number,
  most = Infinity,
): { ids: Int32Array; count: number } {
  const seen = new Map<string | number, number>();
  const ids = new Int32Array(rows.length);
  for (let index = 0; index < rows.length && seen.size <= most; index++) {
    const key = keyOf(rows[index], index);
    ids[index] = seen.get(key) ?? seen.size;
    if (ids[index] === seen.size) seen.set(key, seen.size);
  }
  return { ids, count: seen.size };
}

/** Of the `labels`, those named as registers, and those that tell apart rows of the same time. */
function tellingColumns({ names, rows }: Sheet, time: TimeColumn, labels: number[]): number[] {
  const isNamed = (column: number): boolean => saysSensor(names[column]) || saysRegister(names[column]);
  const varied = labels
    .filter((column) => isNamed(column) || !saysRemark(names[column]))
    .filter((column) => rows.some(({ cells }) => cells[column] !== rows[0].cells[column]))
    .sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
  if (varied.length === 0) return [];
  let keys = numbered(rows, time.written);
  return varied.filter((column) => {
    if (!isNamed(column) && rows.length - keys.count < TELLING_SHARE * rows.length) return false;
    const own = numbered(rows, ({ cells }) => cells[column] ?? '', FILE_LIMITS.columns);
    if (own.count > FILE_LIMITS.columns) return false;
    const finer = numbered(rows, (_, index) => keys.ids[index] * own.count + own.ids[index]);
    const tells = isNamed(column) || finer.count - keys.count >= TELLING_SHARE * rows.length;
    if (tells) keys = finer;
    return tells;
  });
}

/** The series of a long table; none where every row belongs to the same. */
export function findRegisters(sheet: Sheet, time: TimeColumn, labels: number[]): Register[] {
  const columns = tellingColumns(sheet, time, labels);
  if (columns.length === 0) return [];
  const isSensor = columns.some((column) => saysSensor(sheet.names[column]));
  const groups = new Map<string, Row[]>();
  for (const row of sheet.rows) {
    const label = columns.map((column) => row.cells[column] || 'unnamed').join(' ');
    if (!groups.get(label)?.push(row)) groups.set(label, [row]);
  }
  return [...groups].map(([label, rows]) => ({
    label,
    rows,
    isSensor,
    isTariff: label.search(TARIFF_WORDS) >= 0,
  }));
}
