import { type Reading, type ReadOptions, Refusal, type TimeSeries } from '@gridhull/contracts';
import { counted, together } from '../refusals';
import { formatInstant } from '../time/local-time';
import { toStandard } from '../units';
import { type Choice, chooseColumn, columnNames } from './choose-column';
import { unfoldDays } from './day-rows';
import { openTable } from './formats';
import { findSheets } from './header';
import { type Notes, quoted } from './notes';
import { findPlacement } from './placement';
import { doubtScale } from './plausibility';
import { readTimes, type Times } from './times';
import { findValueColumns, type ValueColumn } from './value-columns';
import { columnsOf, readValues, type RowValues, settleUnit, type Values } from './values';

/** A file that has been split into rows, from which any number of columns can be read. */
export interface SeriesFile {
  /** The names of the columns that can be read as a series. */
  columns: string[];
  /** The names of those that are empty, or hold mostly text or identifiers. */
  passedOver: string[];
  /** `fallbackZone` serves where neither the file nor the options give a zone. */
  read(options: ReadOptions, fallbackZone?: string): Reading;
}

type Numbers = (number | null)[];

const middleOf = (lower: Numbers, upper: Numbers): Numbers =>
  lower.map((low, step) => (low === null || upper[step] === null ? null : (low + upper[step]) / 2));

function assemble(
  source: ValueColumn,
  times: Times,
  { name, unit, middle, band }: Values,
  cumulative: boolean | undefined,
  notes: Notes,
): TimeSeries {
  const main = middle ?? band?.lower;
  const empty = new Refusal({ message: `${quoted(name)} has no values` });
  if (!main) throw empty;
  const { grid, place } = findPlacement(source, main, times, cumulative, notes);
  const { stepMinutes } = grid;
  const standard = (column: RowValues): Numbers => {
    const convert = toStandard(column.unit, stepMinutes);
    return Array.from(place(column), (value) => (Number.isNaN(value) ? null : convert(value)));
  };
  const edges = band && { lower: standard(band.lower), upper: standard(band.upper) };
  const values = middle || !edges ? standard(main) : middleOf(edges.lower, edges.upper);
  const missing = values.filter((value) => value === null).length;
  if (missing === values.length) throw empty;

  const gaps = missing > 0 ? `, ${missing} without a value` : '';
  notes.understood.push({
    topic: 'Steps',
    finding: `${grid.steps} of ${counted(stepMinutes, 'minute')}${gaps}`,
  });
  const doubt = doubtScale(values, unit);
  if (doubt) notes.warnings.push(doubt);
  return { start: formatInstant(grid.first), stepMinutes, unit: unit.standard, values, ...edges };
}

/** Where the column is open, the questions that any column would raise are asked along with it. */
function choose(columns: ValueColumn[], options: ReadOptions, fallbackZone?: string): Choice {
  try {
    return chooseColumn(columns, options.column, !options.cumulative);
  } catch (refusal) {
    const [{ rows, time }] = columns;
    return together(
      () => readTimes(rows, time, options, fallbackZone, { understood: [], warnings: [] }),
      (): Choice => {
        throw refusal;
      },
      () => settleUnit(columns, options.unit, 'the values measure'),
    )[1];
  }
}

/** The stages that need no option but the sheet: bytes to rows, the header, and the columns of times and values. */
export async function openSeriesFile(
  bytes: Uint8Array,
  { sheet }: Pick<ReadOptions, 'sheet'> = {},
): Promise<SeriesFile> {
  const { rows, separator, decimal, implied, notes: layout } = await openTable(bytes, { sheet });
  const sheets = findSheets(rows, layout).map((each) => {
    const unfolded = unfoldDays(each);
    if (unfolded) layout.understood.push({ topic: 'Rows', finding: 'a day each' });
    return unfolded ?? each;
  });
  const { columns, passedOver } = findValueColumns(sheets);
  const names = columnNames(columns);
  return {
    columns: names,
    passedOver,
    read(given, fallbackZone) {
      const stated = Object.fromEntries(
        Object.entries(given).filter(([, value]) => value !== undefined && value !== ''),
      );
      const options: ReadOptions = { ...implied, ...stated };
      // As part of a name, an empty "Home 1" would pick "Home 10".
      if (options.column && passedOver.includes(options.column)) {
        const message = `${quoted(options.column)} is empty, or holds mostly text or identifiers; put its numbers in, or choose another column`;
        throw new Refusal({ message });
      }
      const notes = structuredClone(layout);
      const choice = choose(columns, options, fallbackZone);
      const [source] = columnsOf(choice);
      const [times, values] = together(
        () => readTimes(source.rows, source.time, options, fallbackZone, notes),
        () =>
          readValues(choice, columns, { ...options, separator, decimal: decimal ?? options.decimal }, notes),
      );
      return {
        ...assemble(source, times, values, options.cumulative, notes),
        column: values.name,
        columns: names,
        ...(times.timeZone && { timeZone: times.timeZone }),
        ...notes,
      };
    },
  };
}

/** One series of a file. Whatever the file leaves open is refused, with the option that settles it as the field. */
export async function readSeries(
  bytes: Uint8Array,
  options: ReadOptions = {},
  fallbackZone?: string,
): Promise<Reading> {
  return (await openSeriesFile(bytes, options)).read(options, fallbackZone);
}
