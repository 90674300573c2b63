import { checkCellCount, checkWidth } from '../rows';
import { type Branch, isBranch, type Json, member, type Scalar } from './json-tree';

export interface ListRecord {
  line: number;
  /** By column; a member that the record lacks is undefined. */
  values: (Scalar | undefined)[];
}

/** Records found somewhere in a JSON file. */
export interface List {
  /** The path to it. */
  name: string;
  columns: string[];
  records: ListRecord[];
  /** The unit stated beside the list, or units by column. */
  units?: Json;
  /** Whether the values have no name but that of their list. */
  unnamed?: boolean;
}

interface Place {
  path: string;
  /** The nearest key. */
  key: string;
  units?: Json;
  parent?: Branch;
}

const DATE =
  /^(\d{4}[-/.]\d\d?[-/.]\d|\d\d?[-/.]\d\d?[-/.]\d\d|(19|20)\d{6}([:T ]?\d{4}|$)|[12]\d{9}(\d{3})?$)/;
const TIME_KEY = /date|time|year|hour|start|period/i;
const UNIT_KEY = /^(units?|uom|unit_?of_?measure(ment)?|(measurement|price|value)_?unit)$/i;
const HEADER_KEYS = ['columns', 'fields', 'header', 'headers'];

export const isTime = (value: Json | undefined): boolean =>
  typeof value === 'number'
    ? DATE.test(String(Math.floor(value)))
    : typeof value === 'string' && DATE.test(value);

const isArray = (value: Json | undefined): value is Branch => isBranch(value) && !value.keys;
const isScalars = (value: Json | undefined): value is Branch =>
  isArray(value) && !value.values.some(isBranch);
const joined = (path: string, key: string | number): string => (path ? `${path}.${key}` : String(key));
const recordCount = (lists: List[]): number => lists.reduce((sum, { records }) => sum + records.length, 0);

/** Nested keys are joined with dots. */
function flatten(items: Json[], lines: number[], place: Place, times?: string[]): List {
  const columns = new Map<string, number>(times && [['time', 0]]);
  const records = items.map((item, index): ListRecord => {
    const line = lines[index];
    const values: ListRecord['values'] = times ? [times[index]] : [];
    const put = (value: Json, name: string): void => {
      if (isBranch(value))
        return value.values.forEach((inner, at) => put(inner, joined(name, value.keys?.[at] ?? at + 1)));
      if (value === null) return;
      const heading = name || place.key || 'value';
      if (!columns.has(heading)) checkWidth(columns.set(heading, columns.size).size, line);
      values[columns.get(heading) ?? 0] = value;
    };
    put(item, '');
    checkCellCount((index + 1) * columns.size, line);
    return { line, values: values.slice() };
  });
  const unnamed = !items.some(isBranch);
  return { name: place.path, columns: [...columns.keys()], records, units: place.units, unnamed };
}

/** `[[time, value], …]`, with names in a first row or beside the list. */
function fromTuples({ values, lines }: Branch, { path, key, units, parent }: Place): List[] {
  const tuples = values.filter(isScalars);
  if (tuples.length < values.length || !tuples[tuples.length - 1].values.some(isTime)) return [];
  const records = tuples.map((tuple, index) => ({ line: lines[index], values: tuple.values as Scalar[] }));
  const width = records.reduce((most, record) => Math.max(most, record.values.length), 0);
  checkWidth(width, lines[0]);
  checkCellCount(width * records.length, lines[0]);
  const hasHeader = records[0].values.every((value) => typeof value === 'string' && !isTime(value));
  const header = hasHeader
    ? records.shift()?.values
    : HEADER_KEYS.map((name) => member(parent, name)).find(isScalars)?.values;
  const timeAt = tuples[tuples.length - 1].values.findIndex(isTime);
  const columns = Array.from({ length: width }, (_, at) =>
    String(header?.[at] ?? (at === timeAt ? 'time' : width === 2 ? key || 'value' : `value ${at}`)),
  );
  return [{ name: path, columns, records, units, unnamed: !header && width === 2 }];
}

/** `{ time: […], load: […] }`; the arrays of values may lie deeper, as in `series: [{ name, data }]`. */
function fromParallel(object: Branch, { path, units }: Place): List[] {
  const times = object.values.find(
    (value) => isArray(value) && isTime(value.values[0]) && isScalars(value) && value.values.every(isTime),
  );
  if (!isBranch(times)) return [];
  const arrays: [string, Branch][] = [];
  const collect = (branch: Branch, name: string): void => {
    const label = branch === object ? undefined : member(branch, 'name');
    branch.values.forEach((value, at) => {
      const inner = joined(typeof label === 'string' ? label : name, branch.keys?.[at] ?? at + 1);
      if (!isScalars(value)) return isBranch(value) ? collect(value, inner) : undefined;
      if (value.values.length === times.values.length)
        checkWidth(arrays.push([inner, value]), times.lines[0]);
    });
  };
  collect(object, '');
  if (arrays.length < 2) return [];
  const records = arrays[arrays.length - 1][1].lines.map((line, at) => ({
    line,
    values: arrays.map(([, array]) => array.values[at] as Scalar),
  }));
  return [{ name: path, columns: arrays.map(([name]) => name), records, units }];
}

function hasTime(value: Json, key = ''): boolean {
  if (!isBranch(value)) return isTime(value) || (value !== null && TIME_KEY.test(key));
  return value.keys?.some((inner, at) => hasTime(value.values[at], inner)) ?? false;
}

/** Every list with times. Where lists lie within records, as hours within days, the longer kind wins. */
export function findLists(node: Json, outer: Place = { path: '', key: '' }): List[] {
  if (!isBranch(node) || node.values.length === 0) return [];
  const { keys, values, lines } = node;
  const beside = keys ? values[keys.findIndex((key) => UNIT_KEY.test(key))] : undefined;
  const place = { ...outer, units: beside ?? outer.units };
  const plain = keys ? fromParallel(node, place) : fromTuples(node, place);
  if (plain.length > 0) return plain;

  const unitKeys = new Map(keys?.flatMap((key, at) => (key.endsWith('_units') ? [[key, values[at]]] : [])));
  const inner = values.flatMap((value, at) => {
    if (!isBranch(value)) return [];
    const key = keys?.[at] ?? place.key;
    const path = keys || values.length > 1 ? joined(place.path, keys?.[at] ?? at + 1) : place.path;
    const parent = keys && keys.length <= 100 ? node : undefined;
    return findLists(value, { path, key, units: unitKeys.get(`${key}_units`) ?? place.units, parent });
  });
  if (recordCount(inner) >= values.length) return inner;
  if (keys) return keys.every(isTime) ? [flatten(values, lines, place, keys)] : inner;
  const isTimed =
    values.every((value) => value === null || isBranch(value)) && values.some((value) => hasTime(value));
  return isTimed ? [flatten(values, lines, place)] : inner;
}
