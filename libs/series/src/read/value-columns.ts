import { Refusal } from '@gridhull/contracts';
import { ANY_CURRENCY, parseMoney, parseUnit, type Unit } from '../units';
import { speaksOfMoney, splitUnit, unitInRemarks } from './column-unit';
import { FILE_LIMITS } from './limits';
import { isGap, looksNumeric, type NumberColumn, undress } from './numbers';
import { findRegisters, type Register } from './registers';
import type { Row, Sheet } from './rows';
import { findTimeColumn, type TimeColumn } from './time-column';
import { saying, wordsOf } from './words';

/** A series that the file holds: a column, or the part of it that belongs to one register. */
export interface ValueColumn extends NumberColumn {
  rows: Row[];
  time: TimeColumn;
  /** The unit that the file states for it. */
  unit?: Unit;
  /** The words of its name, without the unit. */
  words: string[];
  /** Whether it evidently holds something else, such as a temperature or a bill's cost. */
  isAside: boolean;
  register?: Register;
  /** The registers that were joined to make it. */
  joins?: string[];
}

interface FoundColumns {
  columns: ValueColumn[];
  passedOver: string[];
}

const SAMPLE = 50;
const IDENTITY =
  /^(\w+ )?(id|ean( code)?|mpan|nmi|prm|pod|obis( code)?|serial|channel|register|customer|postcode|version|duration|resolution|status|quality|flag)$|^(meter|account|serial) (number|no)$/;
const OTHER_UNIT =
  /[([] ?(°?[CF]|K|%|deg\w*|m\/s|k?Wh?\/m.*|m[3³]|therms?|gal|V|A|Hz|k?VAr?h?|g.*\/kWh|[€£$]|EUR|USD|GBP|p) ?[)\]]/i;
const saysOther = saying(
  'cost costs credit kosten temperature temp albedo humidity irradiance voltage frequency soc',
);
const saysUnit = saying('unit units uom einheit eenheid unité unite unidad');
const saysCurrency = (name: string): boolean => /^(currency|währung|valuta)$/i.test(name);

/** Spells out the edges of bands, so that `dayaheadconfidence10` and `pv_estimate10` pair with their forecasts. */
const bandWords = (name: string): string[] =>
  wordsOf(
    name
      .replace(
        /(confidence|estimate|percentile|quantile|(?<![a-z])[pq])[ _]?(?:0\.([159])0?|0?(5|10|25|50|75|90|95))(?!\d)/i,
        (_, word: string, tenths, percent) => `${word.length > 1 ? word : ''} p${percent ?? `${tenths}0`} `,
      )
      .replace(/\b(10|50|90)(?:th percentile| ?%)/i, 'p$1')
      .replace(/forecast|confidence/gi, ' $& '),
  );

function filledCells(rows: Row[], index: number): string[] {
  const cells: string[] = [];
  for (let row = 0; row < rows.length && cells.length < SAMPLE; row++) {
    const cell = rows[row].cells[index];
    if (cell && !isGap(cell)) cells.push(cell);
  }
  return cells;
}

/** What a legend such as "P: PV system power (W)" says of a column. */
const legendOf = (name: string, remarks: Row[]): string | undefined =>
  remarks
    .map(({ cells }) => cells.join(' '))
    .find((text) => text.startsWith(`${name}: `))
    ?.slice(name.length + 2);

/** The unit comes from the cells, a unit column, the heading, a legend or a title, in that order. */
function describe(
  { names, remarks }: Sheet,
  rows: Row[],
  index: number,
  unitAt: number | undefined,
): Pick<ValueColumn, 'unit' | 'cellUnit' | 'unitAt' | 'isAside'> {
  const heading = names[index];
  const legend = legendOf(heading, remarks);
  const stated = splitUnit(heading).unit ?? splitUnit(legend ?? '').unit;
  const label = filledCells(rows, index)
    .map((cell) => undress(cell).label)
    .find(Boolean);
  const currency =
    label && parseMoney(label) ? label : filledCells(rows, names.findIndex(saysCurrency)).at(0);
  const perEnergy = /(?:\/|per|_) ?([kmg]?wh)\b/i.exec(heading)?.[1];
  const isOpenPrice = stated
    ? stated.standard.startsWith(ANY_CURRENCY) && /^currency/i.test(stated.name)
    : speaksOfMoney(heading) || currency === label;
  const priced = currency && perEnergy && isOpenPrice ? parseUnit(`${currency}/${perEnergy}`) : undefined;
  const inCell = parseUnit(label ?? '');
  const isOther =
    OTHER_UNIT.test(heading) ||
    saysOther(heading) ||
    legend !== undefined ||
    (label !== undefined && !speaksOfMoney(heading));
  const own = inCell ?? priced ?? stated;
  if (own ?? isOther) return { unit: own, cellUnit: inCell ?? stated, isAside: !own };

  const inColumn = unitAt === undefined ? undefined : filledCells(rows, unitAt).at(0);
  const unit = inColumn ? parseUnit(inColumn) : unitInRemarks(remarks);
  if (speaksOfMoney(heading) && unit?.measures !== 'price') return { isAside: false };
  return { unit, ...(inColumn && { cellUnit: unit, unitAt }), isAside: false };
}

/** The columns that mostly hold numbers. Failing that, any that hold something, so that a bad cell gets named. */
function columnsOf(sheet: Sheet): FoundColumns {
  const { names, rows } = sheet;
  const time = findTimeColumn(sheet);
  const filled = names
    .flatMap((name, index) =>
      time.columns.has(index) ? [] : [{ name, index, cells: filledCells(rows, index) }],
    )
    .filter(({ cells }) => cells.length > 0);
  const numeric = filled.filter(({ name, cells }) => {
    if (splitUnit(name).unit) return true;
    return 2 * cells.filter(looksNumeric).length >= cells.length && !IDENTITY.test(wordsOf(name).join(' '));
  });
  const labels = numeric.length > 0 ? filled.filter((column) => !numeric.includes(column)) : [];
  const values = numeric.length > 0 ? numeric : filled;
  const unitAt = labels.find(({ name, cells }) => saysUnit(name) || cells.every(parseUnit))?.index;
  const labelColumns = labels
    .map(({ index }) => index)
    .sort((a, b) => Number(a === unitAt) - Number(b === unitAt));
  const registers = findRegisters(sheet, time, labelColumns);
  if (registers.length * values.length > 10 * FILE_LIMITS.columns)
    throw new Refusal({
      message: `the file holds more than ${10 * FILE_LIMITS.columns} series; remove those not needed`,
    });
  const hasAcOutput = names.some((name) => name.startsWith('AC System Output'));

  const columns = (registers.length > 0 ? registers : [undefined]).flatMap((register) =>
    values.map(({ name: heading, index }): ValueColumn => {
      const own = register?.rows ?? rows;
      const name = register ? register.label + (values.length > 1 ? ` ${heading}` : '') : heading;
      const found = describe(sheet, own, index, unitAt);
      const unit =
        found.unit ??
        (time.isPvgis && heading === 'P' ? parseUnit('W') : found.isAside ? undefined : splitUnit(name).unit);
      // PVWatts and PVGIS list the weather and the array's DC side beside what the system delivers.
      const isAside = time.isPvgis
        ? heading !== 'P'
        : found.isAside || (hasAcOutput && heading.startsWith('DC Array'));
      return {
        ...found,
        index,
        name,
        unit,
        isAside,
        rows: own,
        time,
        register,
        words: bandWords(splitUnit(name).rest),
      };
    }),
  );
  const used = new Set([
    ...time.columns,
    unitAt,
    ...(registers.length > 0 ? filled : values).map(({ index }) => index),
  ]);
  return {
    columns,
    passedOver: names.filter((name, index) => !used.has(index) && name !== `column ${index + 1}`),
  };
}

export function findValueColumns(sheets: Sheet[]): FoundColumns {
  const found = sheets.map(columnsOf);
  const columns = found.flatMap((each) => each.columns);
  if (columns.length === 0)
    throw new Refusal({ message: 'the file has times but no values; add a column of numbers' });
  const taken = new Set<string>();
  for (const column of columns) {
    if (taken.has(column.name)) column.name += `, from line ${column.rows[0].line}`;
    taken.add(column.name);
  }
  const passedOver = new Set(found.flatMap((each) => each.passedOver));
  return { columns, passedOver: [...passedOver].filter((name) => !taken.has(name)) };
}
