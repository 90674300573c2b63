import { Refusal } from '@gridhull/contracts';
import { lineRefusal, type Notes, quoted } from './notes';
import { looksNumeric } from './numbers';
import type { Row } from './rows';
import { isStamp } from './stamp';

/** A file's data rows under their column names, which are distinct and never empty. */
export interface Sheet {
  names: string[];
  rows: Row[];
  /** The first row whose time is well formed. */
  sample: Row;
}

const TOTAL = /^(grand )?(totals?|sum|summe|totaal|gesamt)\b/i;

function distinctNames(headings: string[], width: number): string[] {
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, index) => {
    let name = headings[index]?.replace(/^'(?=[=+\-@])/, '').replace(/\s+/g, ' ') || `column ${index + 1}`;
    while (taken.has(name.toLowerCase())) name = `${name}, column ${index + 1}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** A title may hold a date too, so data starts where two rows in a row have one in the same place. */
function firstTimedRow(rows: Row[]): number {
  const paired = rows.findIndex(({ cells }, index) =>
    cells.some((cell, column) => isStamp(cell) && isStamp(rows[index + 1]?.cells[column] ?? '')),
  );
  return paired >= 0 ? paired : rows.findIndex(({ cells }) => cells.some(isStamp));
}

/** Finds the header, which is the row above the data, and leaves out titles and a last row of totals. */
export function findSheet(all: Row[], notes: Notes): Sheet {
  if (all.length === 0) throw new Refusal({ message: 'the file is empty' });
  let first = firstTimedRow(all);
  if (first < 0) {
    const { line, cells } = all[Math.min(1, all.length - 1)];
    throw lineRefusal(
      line,
      `no time found in ${quoted(cells.join(', '))} or any other row; give a column of times such as 2026-01-05 12:00, 01/05/2026 12:00 or 05.01.2026 12:00`,
    );
  }
  const sample = all[first];
  const timeColumn = sample.cells.findIndex(isStamp);
  // A data row with a damaged time must be refused by its line, not taken for the header.
  const isData = ({ cells }: Row, index: number): boolean =>
    /^\d+[-/.:]/.test(cells[timeColumn] ?? '') ||
    (index > 0 &&
      cells.length > 1 &&
      cells.every((cell, column) => column === timeColumn || looksNumeric(cell)));
  while (first > 0 && isData(all[first - 1], first - 1)) first--;

  const header = first > 0 ? all[first - 1] : undefined;
  const rows = all.slice(first);
  if (TOTAL.test(rows[rows.length - 1].cells.find(Boolean) ?? ''))
    notes.understood.push({ topic: 'Totals', finding: `line ${rows.pop()?.line} is left out` });
  const width =
    header?.cells.length ?? rows.slice(0, 100).reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const wide = rows.find(({ cells }) => cells.length > width);
  if (wide) {
    throw lineRefusal(
      wide.line,
      `there are ${wide.cells.length} cells, but the ${header ? `header on line ${header.line} has` : 'first rows have'} ${width}; name every column, and put numbers with a comma in quotes`,
    );
  }
  notes.understood.push({ topic: 'Header', finding: header ? `line ${header.line}` : 'none' });
  return { names: distinctNames(header?.cells ?? [], width), rows, sample };
}
