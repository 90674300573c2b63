import { lineRefusal, type Notes, quoted } from './notes';
import type { Row, Separator } from './rows';

type DecimalMark = '.' | ',';

const GAP = /^(|-+|–|—|\?|n\/[ae]|n\.a\.|na|nan|null|none|#n\/a|unknown|unavailable)$/i;
/** A number under each decimal mark; the other mark, a space or an apostrophe may group thousands. */
const SPELLING: Record<DecimalMark, RegExp> = {
  '.': /^[+\-−]?(?:(?:\d+|[1-9]\d{0,2}(?:[,\s']\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+\-−]?(?:(?:\d+|[1-9]\d{0,2}(?:[.\s']\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};
const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;
const LARGEST = 1e18;

export const isGap = (cell: string): boolean => GAP.test(cell);
export const looksNumeric = (cell: string): boolean => SPELLING['.'].test(cell) || SPELLING[','].test(cell);

function parseNumber(cell: string, mark: DecimalMark): number {
  if (!SPELLING[mark].test(cell)) return NaN;
  const plain = mark === '.' ? Number(cell) : NaN;
  if (!Number.isNaN(plain)) return plain;
  const digits = cell.replace(mark === '.' ? /[,\s']/g : /[.\s']/g, '');
  return Number(digits.replace(',', '.').replace('−', '-'));
}

/** The mark by the vote of the cells that only one mark can read; `doubt` is a cell that reads both ways. */
function vote(rows: Row[], columns: number[]): { mark?: DecimalMark; doubt?: string } {
  let [points, commas] = [0, 0];
  let doubt: string | undefined;
  for (let index = 0; index < rows.length && points + commas < 100; index++) {
    for (const column of columns) {
      const cell = rows[index].cells[column] ?? '';
      if (!/[.,]/.test(cell)) continue;
      const [byPoint, byComma] = [SPELLING['.'].test(cell), SPELLING[','].test(cell)];
      if (byPoint && byComma) doubt ??= cell;
      else if (byPoint) points++;
      else if (byComma) commas++;
    }
  }
  return points + commas === 0 ? { doubt } : { mark: commas > points ? ',' : '.' };
}

/** The chosen columns settle the mark; where they cannot, the others do, and then the separator. */
export function findDecimalMark(
  rows: Row[],
  columns: { chosen: number[]; all: number[] },
  separator: Separator,
  notes: Notes,
): DecimalMark {
  const own = vote(rows, columns.chosen);
  let mark = own.mark ?? (own.doubt ? vote(rows, columns.all).mark : '.');
  if (!mark) {
    const doubt = own.doubt ?? '';
    mark = separator !== ',' && doubt.includes(',') ? ',' : '.';
    if (separator !== ',' || doubt.includes(',')) {
      notes.warnings.push(
        `${quoted(doubt)} is read as ${parseNumber(doubt, mark)}, with a decimal ${MARK_NAMES[mark]}; if that is wrong, save the numbers with a decimal point and without thousands marks`,
      );
    }
  }
  notes.understood.push({ topic: 'Numbers', finding: `decimal ${MARK_NAMES[mark]}` });
  return mark;
}

/** One number a row; NaN is a gap. */
export function readNumbers(rows: Row[], column: number, name: string, mark: DecimalMark): Float64Array {
  const values = new Float64Array(rows.length);
  rows.forEach(({ line, cells }, index) => {
    const cell = cells[column] ?? '';
    values[index] = parseNumber(cell, mark);
    if (Math.abs(values[index]) <= LARGEST || isGap(cell)) return;
    let fault = Number.isNaN(values[index]) ? 'is not a number' : 'is too large';
    if (Number.isNaN(values[index]) && looksNumeric(cell))
      fault = `does not have the decimal ${MARK_NAMES[mark]} of the other rows`;
    throw lineRefusal(
      line,
      `${quoted(cell)} in column ${quoted(name)} ${fault}; correct it, or empty the cell to leave a gap`,
    );
  });
  return values;
}
