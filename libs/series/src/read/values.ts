import type { Bounds, ReadOptions } from '@gridhull/contracts';
import { together } from '../refusals';
import type { Unit } from '../units';
import { givenUnit, unitQuestion } from './column-unit';
import { type Notes, quoted } from './notes';
import { findDecimalMark, readNumbers } from './numbers';
import type { Row, Separator } from './rows';
import { bandName, type Choice, chooseColumn, type ValueColumn } from './value-columns';

/** One number a row, in the file's own unit; NaN is a gap. */
export interface RowValues {
  numbers: Float64Array;
  unit: Unit;
}

export interface Values {
  name: string;
  middle?: RowValues;
  band?: Bounds<RowValues>;
}

const columnsOf = ({ column, band }: Choice): ValueColumn[] =>
  [column, band?.lower, band?.upper].filter((each) => each !== undefined);

/** The unit can be asked for along with the column where no heading states one. */
function settleQuestions(columns: ValueColumn[], options: ReadOptions): [Choice, Unit | undefined] {
  return together(
    () => chooseColumn(columns, options.column),
    () => {
      if (options.unit) return givenUnit(options.unit);
      if (columns.every(({ unit }) => !unit))
        throw unitQuestion('the header does not say what the values measure');
      return undefined;
    },
  );
}

export function readValues(
  rows: Row[],
  columns: ValueColumn[],
  separator: Separator,
  options: ReadOptions,
  notes: Notes,
): Values {
  const [choice, given] = settleQuestions(columns, options);
  const chosen = columnsOf(choice);
  const name = choice.column ? choice.column.name : bandName(choice.band);
  const stated = chosen.find(({ unit }) => unit)?.unit;
  const unit = given ?? stated;
  if (!unit) throw unitQuestion(`the header does not say what ${quoted(name)} measures`);
  if (given && stated && given.name.toLowerCase() !== stated.name.toLowerCase())
    notes.warnings.push(`the header says ${stated.name}, but the values are read as ${given.name}, as given`);
  const stray = given
    ? undefined
    : chosen.find((column) => column.unit && column.unit.standard !== unit.standard);
  if (stray)
    throw unitQuestion(`${quoted(name)} and its band column ${quoted(stray.name)} measure different things`);

  const conversion = {
    power: 'as mean power in kW',
    energy: 'an interval, as mean power in kW',
    price: `as ${unit.standard}`,
  };
  notes.understood.push(
    { topic: 'Column', finding: choice.column ? name : `the middle of ${name}` },
    ...(choice.band ? [{ topic: 'Band', finding: bandName(choice.band) }] : []),
    {
      topic: 'Unit',
      finding: unit.name === unit.standard ? unit.name : `${unit.name} ${conversion[unit.measures]}`,
    },
  );
  const indices = (of: ValueColumn[]): number[] => of.map(({ index }) => index);
  const mark = findDecimalMark(rows, { chosen: indices(chosen), all: indices(columns) }, separator, notes);
  const read = (column: ValueColumn): RowValues => ({
    numbers: readNumbers(rows, column.index, column.name, mark),
    unit: given ?? column.unit ?? unit,
  });
  return {
    name,
    middle: choice.column && read(choice.column),
    band: choice.band && { lower: read(choice.band.lower), upper: read(choice.band.upper) },
  };
}
