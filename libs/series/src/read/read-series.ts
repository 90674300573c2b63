import { type Reading, type ReadOptions, Refusal } from '@gridhull/contracts';
import { counted, together } from '../refusals';
import { formatInstant } from '../time/local-time';
import { MINUTE } from '../time/zone';
import { toStandard } from '../units';
import { findSheet } from './header';
import { type Notes, quoted } from './notes';
import { findSeparator, SEPARATORS, splitRows } from './rows';
import { findSteps, ontoSteps, type TimedRows } from './steps';
import { decodeText } from './text';
import { findTimeColumn } from './time-column';
import { readTimes, type Times, timeText } from './times';
import { findValueColumns } from './value-columns';
import { readValues, type RowValues, type Values } from './values';

/** A file that has been split into rows, from which any number of columns can be read. */
export interface SeriesFile {
  /** `fallbackZone` serves where neither the file nor the options give a zone. */
  read(options: ReadOptions, fallbackZone?: string): Reading;
}

type Numbers = (number | null)[];

const middleOf = (lower: Numbers, upper: Numbers): Numbers =>
  lower.map((low, step) => (low === null || upper[step] === null ? null : (low + upper[step]) / 2));

function assemble(
  timed: TimedRows,
  { marksEnds }: Times,
  { name, middle, band }: Values,
  notes: Notes,
): Pick<Reading, 'start' | 'stepMinutes' | 'unit' | 'values' | 'lower' | 'upper'> {
  const grid = findSteps(timed);
  const { stepMinutes } = grid;
  const main = middle ?? band?.lower;
  const place = (column: RowValues): Numbers => {
    const convert = toStandard(column.unit, stepMinutes);
    const placed = ontoSteps(column.numbers, timed, grid, column === main ? notes : undefined);
    return Array.from(placed, (value) => (Number.isNaN(value) ? null : convert(value)));
  };
  const edges = band && { lower: place(band.lower), upper: place(band.upper) };
  const values = middle ? place(middle) : edges && middleOf(edges.lower, edges.upper);
  const missing = values?.filter((value) => value === null).length ?? 0;
  if (!main || !values || missing === values.length)
    throw new Refusal({ field: 'column', message: `${quoted(name)} has no values` });

  const gaps = missing > 0 ? `, ${missing} without a value` : '';
  notes.understood.push({
    topic: 'Steps',
    finding: `${grid.steps} of ${counted(stepMinutes, 'minute')}${gaps}`,
  });
  const start = formatInstant(grid.first - (marksEnds ? stepMinutes * MINUTE : 0));
  return { start, stepMinutes, unit: main.unit.standard, values, ...edges };
}

/** The stages that need no option: bytes to text, text to rows, the header, and the columns of times and values. */
export async function openSeriesFile(bytes: Uint8Array): Promise<SeriesFile> {
  const text = decodeText(bytes);
  const separator = findSeparator(text);
  const layout: Notes = {
    understood: [{ topic: 'Separator', finding: SEPARATORS[separator] }],
    warnings: [],
  };
  const sheet = findSheet(splitRows(text, separator), layout);
  const { rows } = sheet;
  const timeColumn = findTimeColumn(sheet);
  const columns = findValueColumns(sheet);
  const locate: TimedRows['locate'] = (row) => ({
    line: rows[row].line,
    time: timeText(rows[row], timeColumn),
  });
  return {
    read(options, fallbackZone) {
      const notes = structuredClone(layout);
      const [times, values] = together(
        () => readTimes(rows, timeColumn, options, fallbackZone, notes),
        () => readValues(rows, columns, separator, options, notes),
      );
      return {
        ...assemble({ instants: times.instants, locate }, times, values, notes),
        column: values.name,
        columns: columns.map(({ name }) => name),
        ...(times.timeZone && { timeZone: times.timeZone }),
        ...notes,
      };
    },
  };
}

/** One series of a CSV file. Whatever the file leaves open is refused, with the option that settles it as the field. */
export async function readSeries(
  bytes: Uint8Array,
  options: ReadOptions = {},
  fallbackZone?: string,
): Promise<Reading> {
  return (await openSeriesFile(bytes)).read(options, fallbackZone);
}
