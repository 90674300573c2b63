import { type ReadOptions, Refusal } from '@gridhull/contracts';
import { parseMoney, parseUnit, type Unit } from '../units';
import { lineRefusal, type Notes, quoted } from './notes';
import type { Row, Separator } from './rows';

export type DecimalMark = '.' | ',';

const GAP =
  /^(|-+|–|—|\?|n\/[ae]|n\.a\.|na|nan|null|none|nil|missing|no data|#nv|#n\/a|unknown|unavailable)$/i;
/** A number under each decimal mark; the other mark, a space or an apostrophe may group thousands. */
const SPELLING: Record<DecimalMark, RegExp> = {
  '.': /^[+\-−]?(?:(?:\d+|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+\-−]?(?:(?:\d+|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};
const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;
const LARGEST = 1e18;

export const isGap = (cell: string): boolean => GAP.test(cell);
const isBare = (cell: string): boolean => SPELLING['.'].test(cell) || SPELLING[','].test(cell);

const DRESSED =
  /^(?:="(?=.*"$))?(\()?([+\-−])?([€£$¥]|[A-Z]{3} )? ?([+\-−]?[\d.,](?:[\d.,\s'’]*\d)?)\)?\s?([^\d\s")][^\d")]*)?[")]?$/;

/** A cell such as `1.5 kWh`, `-$0.40` or `($0.40)` as its bare number and its unit or currency. */
export function undress(cell: string): { digits: string; label?: string } {
  const match = cell.length < 60 ? DRESSED.exec(cell) : null;
  if (!match) return { digits: cell };
  const [, bracket, sign = '', before = '', digits, after = ''] = match;
  const label = before.trim() + after;
  const isKnown = label ? (parseUnit(label) ?? parseMoney(label)) : cell.startsWith('=');
  return isKnown ? { digits: (bracket ? '-' : sign) + digits, label: label || undefined } : { digits: cell };
}

export const looksNumeric = (cell: string): boolean => isBare(cell) || isBare(undress(cell).digits);

export function parseNumber(cell: string, mark: DecimalMark): number {
  if (!SPELLING[mark].test(cell)) return NaN;
  const plain = mark === '.' ? Number(cell) : NaN;
  if (!Number.isNaN(plain)) return plain;
  const digits = cell.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '');
  return Number(digits.replace(',', '.').replace('−', '-'));
}

/** The mark by the vote of the cells that only one mark can read; `doubt` is a cell that reads both ways. */
function vote(rows: Row[], columns: number[]): { mark?: DecimalMark; doubt?: string } {
  let [points, commas] = [0, 0];
  let doubt: string | undefined;
  for (let index = 0; index < rows.length && points + commas < 100; index++) {
    for (const column of columns) {
      const written = rows[index].cells[column] ?? '';
      if (!/[.,]/.test(written)) continue;
      const cell = isBare(written) ? written : undress(written).digits;
      const [byPoint, byComma] = [SPELLING['.'].test(cell), SPELLING[','].test(cell)];
      if (byPoint && byComma) doubt ??= cell;
      else if (byPoint) points++;
      else if (byComma) commas++;
    }
  }
  return points + commas === 0 ? { doubt } : { mark: commas > points ? ',' : '.' };
}

/** The chosen columns settle the mark; where they cannot, the others do. Between commas, a point is a decimal point. */
export function findDecimalMark(
  rows: Row[],
  columns: { chosen: number[]; all: number[] },
  { separator, decimal }: { separator?: Separator } & Pick<ReadOptions, 'decimal'>,
  notes: Notes,
): DecimalMark {
  const { mark: own, doubt } = decimal
    ? { mark: decimal === 'point' ? ('.' as const) : (',' as const), doubt: undefined }
    : vote(rows, columns.chosen);
  const isPlain = !doubt || ((separator ?? ',') === ',' && !doubt.includes(','));
  const mark = own ?? (doubt ? vote(rows, columns.all).mark : undefined) ?? (isPlain ? '.' : undefined);
  if (!mark) {
    const text = doubt ?? '';
    throw new Refusal({
      field: 'decimal',
      message: `${quoted(text)} could be ${parseNumber(text, '.')} (decimal point) or ${parseNumber(text, ',')} (decimal comma); give the decimal mark`,
      choices: ['point', 'comma'],
    });
  }
  notes.understood.push({ topic: 'Numbers', finding: `decimal ${MARK_NAMES[mark]}` });
  return mark;
}

export interface NumberColumn {
  index: number;
  name: string;
  /** The column that gives each row's unit. */
  unitAt?: number;
  /** The unit of the first cell that states one. Cells in other units are converted to it. */
  cellUnit?: Unit;
}

/** One number a row; NaN is a gap. */
export function readNumbers(
  rows: Row[],
  { index, name, unitAt, cellUnit }: NumberColumn,
  mark: DecimalMark,
): Float64Array {
  const values = new Float64Array(rows.length);
  const factors = new Map<string, number>();
  const factorOf = (label: string, base: Unit): number => {
    const unit = parseUnit(label);
    if (!unit) return parseMoney(label) && base.measures === 'price' ? 1 : NaN;
    const isAlike = unit.measures === base.measures && unit.standard === base.standard;
    return isAlike ? (unit.times * base.over) / (unit.over * base.times) : NaN;
  };
  rows.forEach(({ line, cells }, row) => {
    const cell = cells[index] ?? '';
    const refuse = (fault: string): Refusal =>
      lineRefusal(
        line,
        `${quoted(cell)} in column ${quoted(name)} ${fault}; correct it, or empty the cell to leave a gap`,
      );
    let value = (values[row] = parseNumber(cell, mark));
    let label = unitAt === undefined ? undefined : cells[unitAt];
    if (Number.isNaN(value)) {
      if (isGap(cell)) return;
      const parts = undress(cell);
      [value, label] = [parseNumber(parts.digits, mark), parts.label ?? label];
      if (Number.isNaN(value))
        throw refuse(
          looksNumeric(cell)
            ? `does not have a decimal ${MARK_NAMES[mark]}, as the file is read to have`
            : 'is not a number',
        );
    }
    if (Math.abs(value) > LARGEST) throw refuse('is too large');
    if (label && cellUnit) {
      if (!factors.has(label)) factors.set(label, factorOf(label, cellUnit));
      value *= factors.get(label) ?? NaN;
      if (Number.isNaN(value))
        throw refuse(`is in ${quoted(label)}, while other rows are in ${cellUnit.name}`);
    }
    values[row] = value;
  });
  return values;
}
