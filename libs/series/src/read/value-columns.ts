import { type Bounds, Refusal } from '@gridhull/contracts';
import type { Unit } from '../units';
import { splitUnit } from './column-unit';
import type { Sheet } from './header';
import { quoted } from './notes';
import { isGap, looksNumeric } from './numbers';
import { isClock, isStamp } from './stamp';
import { wordsOf } from './time-column';

export interface ValueColumn {
  index: number;
  name: string;
  /** The unit in its heading. */
  unit?: Unit;
  /** The words of its heading, without the unit. */
  words: string[];
}

/** A column, with the band beside it. A file with a band alone has no `column`. */
export type Choice =
  { column: ValueColumn; band?: Bounds<ValueColumn> } | { column?: undefined; band: Bounds<ValueColumn> };

/** In order of preference, where a column has several bands. */
const EDGE_WORDS = [
  ['p10', 'p90'],
  ['q10', 'q90'],
  ['lower', 'upper'],
  ['min', 'max'],
  ['minimum', 'maximum'],
  ['low', 'high'],
];
const MIDDLE_WORDS = [
  'forecast',
  'expected',
  'estimate',
  'p50',
  'q50',
  'median',
  'mean',
  'average',
  'avg',
  'bound',
];
const SAMPLE = 50;

const stemOf = (words: string[]): string => words.filter((word) => !MIDDLE_WORDS.includes(word)).join(' ');

/** The columns that mostly hold numbers. Failing that, any that hold something, so that a bad cell gets named. */
export function findValueColumns({ names, rows, sample }: Sheet): ValueColumn[] {
  const filled = names.flatMap((name, index) => {
    const example = sample.cells[index] ?? '';
    if (isStamp(example) || isClock(example)) return [];
    const cells: string[] = [];
    for (let row = 0; row < rows.length && cells.length < SAMPLE; row++) {
      const cell = rows[row].cells[index];
      if (cell && !isGap(cell)) cells.push(cell);
    }
    const { unit, rest } = splitUnit(name);
    const isNumeric = unit !== undefined || 2 * cells.filter(looksNumeric).length >= cells.length;
    return cells.length > 0 ? [{ index, name, unit, words: wordsOf(rest), isNumeric }] : [];
  });
  if (filled.length === 0)
    throw new Refusal({ message: 'the file has times but no values; add a column of numbers' });
  const numeric = filled.filter(({ isNumeric }) => isNumeric);
  return numeric.length > 0 ? numeric : filled;
}

type Band = Bounds<ValueColumn> & { stem: string };

/** Pairs of columns whose headings differ only in the word for the edge. */
function findBands(columns: ValueColumn[]): Band[] {
  const stemWithout = ({ words }: ValueColumn, edge: string): string | undefined =>
    words.includes(edge) ? stemOf(words.toSpliced(words.lastIndexOf(edge), 1)) : undefined;
  return EDGE_WORDS.flatMap(([low, high]) => {
    const uppers = new Map(columns.map((column) => [stemWithout(column, high), column]));
    return columns.flatMap((lower) => {
      const stem = stemWithout(lower, low);
      const upper = uppers.get(stem);
      return stem !== undefined && upper && upper !== lower ? [{ lower, upper, stem }] : [];
    });
  });
}

function named(wanted: string, columns: ValueColumn[], middles: ValueColumn[]): ValueColumn {
  const text = wanted.trim().replace(/\s+/g, ' ').toLowerCase();
  const whole = columns.find(({ name }) => name.toLowerCase() === text);
  if (whole) return whole;
  const partly = columns.filter(({ name }) => name.toLowerCase().includes(text));
  const partlyMiddle = partly.filter((column) => middles.includes(column));
  if (partly.length === 1) return partly[0];
  if (partlyMiddle.length === 1) return partlyMiddle[0];
  if (partly.length === 0) throw columnQuestion(`no column of numbers is named ${quoted(wanted)}`, columns);
  throw columnQuestion(`${quoted(wanted)} fits several columns`, partly);
}

function columnQuestion(cause: string, columns: ValueColumn[]): Refusal {
  const choices = columns.map(({ name }) => name);
  const listed = choices.slice(0, 30).map(quoted).join(', ') + (choices.length > 30 ? ', …' : '');
  return new Refusal({ field: 'column', message: `${cause}; choose one of ${listed}`, choices });
}

export const bandName = ({ lower, upper }: Bounds<ValueColumn>): string => `${lower.name} to ${upper.name}`;

export function chooseColumn(columns: ValueColumn[], wanted: string | undefined): Choice {
  const bands = findBands(columns);
  const edges = new Set(bands.flatMap(({ lower, upper }) => [lower, upper]));
  const middles = columns.filter((column) => !edges.has(column));
  if (middles.length === 0 && bands.length === 1 && (!wanted || wanted === bandName(bands[0])))
    return { band: bands[0] };
  if (!wanted && middles.length !== 1)
    throw columnQuestion('the file has several series', middles.length > 0 ? middles : columns);

  const column = wanted ? named(wanted, columns, middles) : middles[0];
  if (edges.has(column)) return { column };
  // A bare "P10" and "P90" belong to the only series, and a bare "forecast" to the only band.
  const stem = stemOf(column.words);
  const isOnly = (band: Band): boolean =>
    middles.length === 1 && (band.stem === '' || (stem === '' && bands.length === 1));
  return { column, band: bands.find((band) => band.stem === stem) ?? bands.find(isOnly) };
}
