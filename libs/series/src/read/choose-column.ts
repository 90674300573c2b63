import { type Bounds, Refusal } from '@gridhull/contracts';
import { quoted } from './notes';
import { joinedNames, joinRegisters } from './join-registers';
import type { ValueColumn } from './value-columns';

/** A column, with the band beside it. A file with a band alone has no `column`. */
export type Choice =
  { column: ValueColumn; band?: Bounds<ValueColumn> } | { column?: undefined; band: Bounds<ValueColumn> };

/** In order of preference, where a column has several bands. */
const EDGE_WORDS =
  'p10/p90 p5/p95 p25/p75 lower/upper min/max minimum/maximum low/high lo/hi lb/ub untere/obere'
    .split(' ')
    .map((pair) => pair.split('/'));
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
  'confidence',
  'percentile',
  'quantile',
  'predicted',
  'prediction',
  'prognose',
  'value',
];

const stemOf = (words: string[]): string => words.filter((word) => !MIDDLE_WORDS.includes(word)).join(' ');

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
      return stem !== undefined && upper && upper !== lower && upper.rows === lower.rows
        ? [{ lower, upper, stem }]
        : [];
    });
  });
}

function named(
  wanted: string,
  columns: ValueColumn[],
  middles: ValueColumn[],
  mayJoin: boolean,
): ValueColumn {
  const text = wanted.trim().replace(/\s+/g, ' ').toLowerCase();
  const whole = columns.find(({ name }) => name.toLowerCase() === text);
  if (whole) return whole;
  const partly = columns.filter(({ name }) => name.toLowerCase().includes(text));
  if (partly.length === 0) throw columnQuestion(`no column of numbers is named ${quoted(wanted)}`, columns);
  const likely = partly.filter((column) => middles.includes(column));
  if (partly.length === 1) return partly[0];
  if (likely.length === 1) return likely[0];
  const joined = mayJoin ? joinRegisters(likely) : undefined;
  if (joined) return joined;
  throw columnQuestion(`${quoted(wanted)} fits several columns`, partly);
}

/** The names that `column` takes: those of joined registers, and then each column's. */
export const columnNames = (columns: ValueColumn[]): string[] => [
  ...new Set([...joinedNames(columns), ...columns.map(({ name }) => name)]),
];

function columnQuestion(cause: string, columns: ValueColumn[]): Refusal {
  const choices = columnNames(columns);
  const listed = choices.slice(0, 30).map(quoted).join(', ') + (choices.length > 30 ? ', …' : '');
  return new Refusal({ field: 'column', message: `${cause}; choose one of ${listed}`, choices });
}

export const bandName = ({ lower, upper }: Bounds<ValueColumn>): string => `${lower.name} to ${upper.name}`;

/** The readings of different counters cannot be joined, so `mayJoin` is false for a meter that counts up. */
export function chooseColumn(columns: ValueColumn[], wanted: string | undefined, mayJoin: boolean): Choice {
  const bands = findBands(columns);
  const edges = new Set(bands.flatMap(({ lower, upper }) => [lower, upper]));
  const inner = columns.filter((column) => !edges.has(column));
  const middles = inner.some(({ isAside }) => !isAside) ? inner.filter(({ isAside }) => !isAside) : inner;
  if (middles.length === 0 && bands.length === 1 && (!wanted || wanted === bandName(bands[0])))
    return { band: bands[0] };
  if (!wanted && middles.length !== 1) {
    const joined =
      mayJoin &&
      middles.every(({ register }) => register?.isTariff) &&
      joinedNames(middles).length < 2 &&
      joinRegisters(middles);
    if (joined) return { column: joined };
    throw columnQuestion('the file has several series', middles.length > 0 ? middles : columns);
  }

  const column = wanted ? named(wanted, columns, middles, mayJoin) : middles[0];
  if (edges.has(column)) return { column };
  // A bare "P10" and "P90" belong to the only series, and a bare "forecast" to the only band.
  const stem = stemOf(column.words);
  const beside = bands.filter(({ lower }) => lower.rows === column.rows);
  const isOnly = (band: Band): boolean =>
    middles.length === 1 &&
    middles[0] === column &&
    (band.stem === '' || (stem === '' && bands.length === 1));
  return { column, band: beside.find((band) => band.stem === stem) ?? beside.find(isOnly) };
}
