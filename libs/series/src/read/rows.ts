import { FILE_LIMITS } from './limits';
import { lineRefusal } from './notes';

export interface Row {
  /** The line on which the row starts, counted from 1. */
  line: number;
  /** Trimmed, and without empty cells at the end. */
  cells: string[];
}

export const SEPARATORS = { '\t': 'tab', ';': 'semicolon', ',': 'comma' } as const;
export type Separator = keyof typeof SEPARATORS;

const [LINE_FEED, RETURN, SPACE, QUOTE] = [10, 13, 32, 34];

/** Commas come last, as they also occur in the numbers and names of files that use another separator. */
export function findSeparator(text: string): Separator {
  const lines = text
    .slice(0, 65_536)
    .replace(/"[^"]*"/g, '_')
    .split(/[\r\n]+/)
    .filter((line) => line.trim());
  const isUsual = (separator: string): boolean =>
    2 * lines.filter((line) => line.trim().includes(separator)).length > lines.length;
  return (Object.keys(SEPARATORS) as Separator[]).find(isUsual) ?? (/^[^,]*\t/.test(lines[0]) ? '\t' : ',');
}

function closingQuote(text: string, opening: number, line: number): number {
  let closing = text.indexOf('"', opening + 1);
  while (closing >= 0 && text.charCodeAt(closing + 1) === QUOTE) closing = text.indexOf('"', closing + 2);
  if (closing < 0) throw lineRefusal(line, 'a quotation mark is never closed; close or remove it');
  return closing;
}

/** Text to rows (RFC 4180, with any line end). Empty rows are left out. */
export function splitRows(text: string, separator: Separator): Row[] {
  const separatorCode = separator.charCodeAt(0);
  const rows: Row[] = [];
  let line = 1;
  let row: Row = { line, cells: [] };
  for (let at = 0; at <= text.length; at++) {
    let cell = '';
    while (text.charCodeAt(at) === SPACE) at++;
    if (text.charCodeAt(at) === QUOTE) {
      const closing = closingQuote(text, at, line);
      cell = text.slice(at + 1, closing).replaceAll('""', '"');
      line += cell.match(/\r\n?|\n/g)?.length ?? 0;
      at = closing + 1;
    }
    const from = at;
    let code = text.charCodeAt(at);
    while (at < text.length && code !== separatorCode && code !== LINE_FEED && code !== RETURN)
      code = text.charCodeAt(++at);
    cell += text.slice(from, at);
    if (cell.length > FILE_LIMITS.cellLength)
      throw lineRefusal(
        row.line,
        `a cell is longer than ${FILE_LIMITS.cellLength} characters; check its quotation marks`,
      );
    if (row.cells.push(cell.trim()) > FILE_LIMITS.columns)
      throw lineRefusal(
        row.line,
        `there are more than ${FILE_LIMITS.columns} columns; remove those not needed`,
      );
    if (code === separatorCode) continue;

    if (code === RETURN && text.charCodeAt(at + 1) === LINE_FEED) at++;
    while (row.cells[row.cells.length - 1] === '') row.cells.pop();
    if (row.cells.length > 0 && rows.push(row) > FILE_LIMITS.steps)
      throw lineRefusal(row.line, `the file has more than ${FILE_LIMITS.steps} rows; split it`);
    row = { line: ++line, cells: [] };
  }
  return rows;
}
