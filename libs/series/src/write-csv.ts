import type { TimeSeries } from '@gridhull/contracts';
import { gridFrom, stepStart, type Timing } from './time/grid';
import { formatWithOffset } from './time/local-time';

export type Cell = string | number | null;

export interface Table {
  /** The headings, with their units. */
  columns: string[];
  rows: Cell[][];
}

export interface TimedColumn {
  name: string;
  unit: string;
  values: ArrayLike<number | null>;
}

/** A row a step, led by the step's start as a local time with its offset. */
export function timeTable(timing: Timing, columns: TimedColumn[]): Table {
  const grid = gridFrom(timing, columns[0].values.length);
  return {
    columns: ['time', ...columns.map(({ name, unit }) => `${name} (${unit})`)],
    rows: Array.from({ length: grid.steps }, (_, step) => [
      formatWithOffset(stepStart(grid, step), grid.timeZone),
      ...columns.map(({ values }) => values[step]),
    ]),
  };
}

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet would run text that begins like a formula; the apostrophe keeps it text.
  const text = /^\s*[=+\-@]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function tableCsv({ columns, rows }: Table): string {
  const text = [columns, ...rows].map((row) => `${row.map(csvCell).join(',')}\n`).join('');
  // Without the mark, Excel reads anything beyond ASCII in the machine's own code page.
  return /[\u0080-\uffff]/.test(text) ? `\ufeff${text}` : text;
}

/** A series and its band as CSV that `readSeries` reads back with no option. */
export function seriesCsv(series: TimeSeries, name: string, timeZone: string): string {
  const { start, stepMinutes, unit, values, lower, upper } = series;
  const columns = [{ name, unit, values }];
  if (lower && upper)
    columns.push(
      { name: `${name} lower`, unit, values: lower },
      { name: `${name} upper`, unit, values: upper },
    );
  return tableCsv(timeTable({ start, stepMinutes, timeZone }, columns));
}
