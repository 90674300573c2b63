import { formatInstant } from '../../time/local-time';
import { lineRefusal, quoted } from '../notes';
import { addRow, checkCellCount, checkWidth, type Row } from '../rows';

/** One value of a channel, between two instants. */
export interface Interval {
  line: number;
  start: number;
  end: number;
  value: string;
}

export interface Channel {
  /** The column's heading, with its unit. */
  name: string;
  intervals: Interval[];
}

/** A column for each channel beside `start` and `end`. A row has the line of its first value. */
export function tabulate(channels: Channel[], formatTime = formatInstant): Row[] {
  const headerLine = channels[0]?.intervals[0]?.line ?? 1;
  checkWidth(channels.length + 2, headerLine);
  const byStart = new Map<number, Row & { end: number }>();
  channels.forEach(({ name, intervals }, index) => {
    for (const { line, start, end, value } of intervals) {
      let row = byStart.get(start);
      if (!row) {
        checkCellCount((byStart.size + 1) * (channels.length + 2), line);
        row = { line, end, cells: [formatTime(start), formatTime(end)].concat(channels.map(() => '')) };
        byStart.set(start, row);
      }
      const earlier = row.cells[index + 2];
      if (row.end !== end)
        throw lineRefusal(line, `the interval from ${row.cells[0]} has another length on line ${row.line}`);
      if (earlier && value && earlier !== value)
        throw lineRefusal(
          line,
          `${quoted(name)} has two values for ${row.cells[0]}, ${earlier} and ${value}; remove one`,
        );
      row.cells[index + 2] ||= value;
    }
  });
  const rows: Row[] = [{ line: headerLine, cells: ['start', 'end', ...channels.map(({ name }) => name)] }];
  for (const [, { line, cells }] of [...byStart].sort(([a], [b]) => a - b)) addRow(rows, line, cells);
  return rows;
}

/** Adds to the list under a key. */
export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
