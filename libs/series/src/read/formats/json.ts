import { Refusal } from '@gridhull/contracts';
import { addRow, type Row, trimmedCell } from '../rows';
import { readForecastSolar } from './forecast-solar';
import { joinLists } from './json-join';
import { findLists, isTime, type List } from './json-lists';
import { isBranch, member, parseTree, type Scalar } from './json-tree';
import { chooseSheet, notesOf, type RawTable } from './raw-table';

const NUMBER = /^-?\d[\d.,]*$/;
const DECIMAL_COMMA = /^-?\d[\d. ]*,\d+$/;
const NAMES_UNIT = /[([]|(^|[_. ])[kmg]?wh?($|[_. ])/i;
const SOLCAST_POWER = /^pv_estimate(10|90)?$/;

const isQuantity = (value?: Scalar): boolean =>
  (typeof value === 'number' || (typeof value === 'string' && NUMBER.test(value))) && !isTime(value);

function headings({ columns, records, units }: List): string[] {
  return columns.map((name, at) => {
    const unit = isBranch(units) ? member(units, name) : units;
    const applies =
      typeof unit === 'string' &&
      !NAMES_UNIT.test(name) &&
      records.some(({ values }) => isQuantity(values[at]));
    return applies && unit && !/^(year|month|day|hour|minute|period)$/i.test(name)
      ? `${name} (${unit})`
      : name;
  });
}

function tableOf(list: List): RawTable {
  const { name, records } = list;
  const hasLines = records[0].line !== records[records.length - 1].line;
  const lineMeans = hasLines ? undefined : 'a line is the number of a record in the JSON list';
  const first = hasLines ? records[0].line : 1;
  const rows: Row[] = [{ line: first, cells: headings(list).map((heading) => trimmedCell(heading, first)) }];
  let [hasFractions, hasCommas] = [false, false];
  records.forEach((record, index) => {
    const line = hasLines ? record.line : index + 1;
    const cells = Array.from(record.values, (value) => {
      const cell = trimmedCell(String(value ?? ''), record.line);
      if (typeof value === 'number') hasFractions ||= !Number.isInteger(value);
      else hasCommas ||= DECIMAL_COMMA.test(cell);
      return cell;
    });
    addRow(rows, line, cells);
  });
  return {
    rows,
    ...((hasFractions || !hasCommas) && { decimal: 'point' }),
    lineMeans,
    notes: notesOf({ Format: 'JSON', List: name, Lines: lineMeans }),
  };
}

/** Solcast gives mean power in kW, which its rooftop forecasts do not state. */
function asSolcast(table: RawTable): RawTable {
  const [header] = table.rows;
  if (!header.cells.includes('pv_estimate')) return table;
  const marksEnds = header.cells.includes('period_end') && !header.cells.includes('period_start');
  header.cells = header.cells.map((name) => (SOLCAST_POWER.test(name) ? `${name} (kW)` : name));
  table.notes.understood[0].finding = 'Solcast JSON';
  return { ...table, implied: { column: 'pv_estimate (kW)', ...(marksEnds && { stamps: 'end' }) } };
}

/** The list of timed values in a JSON file, wherever it lies. `wanted` chooses among several. */
export function readJson(text: string, wanted?: string): RawTable {
  const root = parseTree(text);
  const forecast = readForecastSolar(root);
  if (forecast) return forecast;
  const lists = findLists(root).filter(({ records }) =>
    records.some(({ values }) => values.some(isQuantity)),
  );
  if (lists.length === 0)
    throw new Refusal({
      message:
        'the JSON has no list of times and values; give records such as [{ "time": "2026-01-05T12:00Z", "load_kw": 1.5 }]',
    });
  const named = lists.filter(({ name }) => wanted && `.${name}`.endsWith(`.${wanted}`));
  const all = named.length === 1 ? named : joinLists(lists);
  const series = wanted ? [] : all.filter(({ records }) => records.length > 1);
  return asSolcast(tableOf(chooseSheet(series.length > 0 ? series : all, 'list', wanted)));
}
