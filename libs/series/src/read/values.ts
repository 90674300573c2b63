import type { Bounds, ReadOptions } from '@gridhull/contracts';
import type { Unit } from '../units';
import { bandName, type Choice } from './choose-column';
import { givenUnit, unitQuestion } from './column-unit';
import { type Notes, quoted } from './notes';
import { findDecimalMark, readNumbers } from './numbers';
import type { Separator } from './rows';
import type { ValueColumn } from './value-columns';
import { together } from '../refusals';

/** One number a row, in the file's own unit; NaN is a gap. */
export interface RowValues {
  numbers: Float64Array;
  unit: Unit;
}

export interface Values {
  name: string;
  unit: Unit;
  middle?: RowValues;
  band?: Bounds<RowValues>;
}

export const columnsOf = ({ column, band }: Choice): ValueColumn[] =>
  [column, band?.lower, band?.upper].filter((each) => each !== undefined);

/** The given unit, or else the first that one of `columns` states. */
export function settleUnit(columns: ValueColumn[], given: string | undefined, subject: string): Unit {
  const unit = given ? givenUnit(given) : columns.find((column) => column.unit)?.unit;
  if (!unit) throw unitQuestion(`the file does not say what ${subject}`);
  return unit;
}

export function readValues(
  choice: Choice,
  columns: ValueColumn[],
  options: ReadOptions & { separator?: Separator },
  notes: Notes,
): Values {
  const chosen = columnsOf(choice);
  const [{ rows, joins, time }] = chosen;
  const name = choice.column ? choice.column.name : bandName(choice.band);
  const indices = (of: ValueColumn[]): number[] => [...new Set(of.map(({ index }) => index))];
  const all = indices(columns.filter((column) => column.time === time));
  const [unit, mark] = together(
    () => settleUnit(chosen, options.unit, `${quoted(name)} measures`),
    () => findDecimalMark(rows, { chosen: indices(chosen), all }, options, notes),
  );
  const stated = chosen.find((column) => column.unit)?.unit;
  if (stated && unit.name.toLowerCase() !== stated.name.toLowerCase())
    notes.warnings.push(`the file says ${stated.name}, but the values are read as ${unit.name}, as given`);
  const stray = options.unit
    ? undefined
    : chosen.find((column) => column.unit && column.unit.standard !== unit.standard);
  if (stray)
    throw unitQuestion(`${quoted(name)} and its band column ${quoted(stray.name)} measure different things`);

  const conversion = unit.measures === 'price' ? unit.standard : 'mean power in kW';
  notes.understood.push(
    {
      topic: 'Column',
      finding: joins ? `${joins.join(' and ')}, joined` : choice.column ? name : `the middle of ${name}`,
    },
    ...(choice.band ? [{ topic: 'Band', finding: bandName(choice.band) }] : []),
    { topic: 'Unit', finding: unit.name === unit.standard ? unit.name : `${unit.name} as ${conversion}` },
  );
  const read = (column: ValueColumn): RowValues => ({
    numbers: readNumbers(rows, column, mark),
    unit: options.unit ? unit : (column.unit ?? unit),
  });
  return {
    name,
    unit,
    middle: choice.column && read(choice.column),
    band: choice.band && { lower: read(choice.band.lower), upper: read(choice.band.upper) },
  };
}
