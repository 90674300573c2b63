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

const [LINE_FEED, RETURN, SPACE, QUOTE, EQUALS] = [10, 13, 32, 34, 61];

const STARTS_WITH_NUMBER = /^[\s",;=]*[-+]?\d/;
const HOLDS_TIME = /\d[:/.-]\d\d?[:/.-]\d|\d:\d\d/;

/**
 * The lines of data decide, as titles hold any punctuation.
 * Commas come last, as they also occur in the numbers and names of files that use another separator.
 */
export function findSeparator(text: string): Separator {
  const lines = text
    .slice(0, 65_536)
    .replace(/"[^"\r\n]*"/g, (cell) => cell.replace(/[\t;,]/g, '_'))
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  const timed = lines.filter((line) => STARTS_WITH_NUMBER.test(line) || HOLDS_TIME.test(line));
  const data = timed.length > 0 ? timed : lines;
  const count = (separator: string): number => data.filter((line) => line.includes(separator)).length;
  const usual = (['\t', ';'] as const).find(
    (separator) => count(separator) > 0 && 2 * count(separator) >= Math.min(data.length, count(',') + 1),
  );
  if (!usual) return /^[^,]*\t/.test(lines[0] ?? '') && count(',') === 0 ? '\t' : ',';

  // A semicolon or tab within the cells of a comma file is missing from its header.
  const first = lines.findIndex((line) => STARTS_WITH_NUMBER.test(line) && line.includes(usual));
  const [header, row] = [lines[first - 1] ?? '', lines[first] ?? ''];
  const commasFit = header.includes(',') && header.split(',').length === row.split(',').length;
  return commasFit && !header.includes(usual) && /^[^;\t]*,/.test(row) && count(',') >= count(usual)
    ? ','
    : usual;
}

/** Adds a row unless it is empty. Every format's rows pass here, so that all have the same limits. */
export function addRow(rows: Row[], line: number, cells: string[]): void {
  while (cells[cells.length - 1] === '') cells.pop();
  checkWidth(cells.length, line);
  // The copy has no spare capacity, which would be most of a short row's memory.
  if (cells.length > 0 && rows.push({ line, cells: cells.slice() }) > FILE_LIMITS.steps)
    throw lineRefusal(line, `the file has more than ${FILE_LIMITS.steps} rows; split it`);
}

export function checkWidth(columns: number, line: number): void {
  if (columns > FILE_LIMITS.columns)
    throw lineRefusal(line, `there are more than ${FILE_LIMITS.columns} columns; remove those not needed`);
}

export function checkCellCount(cells: number, line: number): void {
  if (cells > FILE_LIMITS.cells)
    throw lineRefusal(line, `the table has more than ${FILE_LIMITS.cells} cells; split the file`);
}

export function trimmedCell(text: string, line: number): string {
  if (text.length > FILE_LIMITS.cellLength)
    throw lineRefusal(
      line,
      `a cell is longer than ${FILE_LIMITS.cellLength} characters; check its quotation marks`,
    );
  return text.trim();
}

function closingQuote(text: string, opening: number, line: number): number {
  let closing = text.indexOf('"', opening + 1);
  while (closing >= 0 && text.charCodeAt(closing + 1) === QUOTE) closing = text.indexOf('"', closing + 2);
  if (closing < 0) throw lineRefusal(line, 'a quotation mark is never closed; close or remove it');
  return closing;
}

/** Text to rows (RFC 4180, with any line end and a spreadsheet's `="text"`). Empty rows are left out. */
export function splitRows(text: string, separator: Separator): Row[] {
  const separatorCode = separator.charCodeAt(0);
  const rows: Row[] = [];
  let line = 1;
  let rowLine = line;
  let cells: string[] = [];
  for (let at = 0; at <= text.length; at++) {
    let cell = '';
    while (text.charCodeAt(at) === SPACE) at++;
    if (text.charCodeAt(at) === EQUALS && text.charCodeAt(at + 1) === QUOTE) at++;
    if (text.charCodeAt(at) === QUOTE) {
      const closing = closingQuote(text, at, line);
      cell = text.slice(at + 1, closing).replaceAll('""', '"');
      line += cell.match(/\r\n?|\n/g)?.length ?? 0;
      if (cell.startsWith('="') && cell.endsWith('"')) cell = cell.slice(2, -1);
      at = closing + 1;
    }
    const from = at;
    let code = text.charCodeAt(at);
    while (at < text.length && code !== separatorCode && code !== LINE_FEED && code !== RETURN)
      code = text.charCodeAt(++at);
    checkWidth(cells.push(trimmedCell(cell + text.slice(from, at), rowLine)), rowLine);
    if (code === separatorCode) continue;

    if (code === RETURN && text.charCodeAt(at + 1) === LINE_FEED) at++;
    addRow(rows, rowLine, cells);
    rowLine = ++line;
    cells = [];
  }
  return rows;
}

/** Data rows under their column names, which are distinct and never empty. */
export interface Sheet {
  names: string[];
  rows: Row[];
  /** The first row whose time is well formed. */
  sample: Row;
  /** A column that holds the date, or a part of it. */
  timeAt: number;
  /** The titles above the header and the notes below the data. */
  remarks: Row[];
}
