import { type GeneratorInput, type PowerUnit, Refusal } from '@gridhull/contracts';
import {
  ANY_CURRENCY,
  type DecimalMark,
  findDecimalMark,
  isGap,
  lineRefusal,
  parseNumber,
  quoted,
  readDelimited,
  type Row,
} from '@gridhull/series';
import { type Column, type Columns, type Field, findColumns, hasKnownHeadings } from './columns';
import { times } from './convert';
import { checked, type FleetReading, naming, readEach } from './lines';

/** To which power a unit of power enters each field. */
const POWERS = { linearCost: -1, quadraticCost: -2, fixedCost: 0, min: 1, max: 1, rampLimit: 1 } as const;
const NUMBERS = Object.keys(POWERS) as (keyof typeof POWERS)[];
const WITH_POWER: Field[] = [...NUMBERS.filter((field) => POWERS[field]), 'marginalCost', 'outages'];

const entries = (cell: string): string[] =>
  cell
    .split('|')
    .map((entry) => entry.trim())
    .filter(Boolean);

function decimalMark(rows: Row[], columns: Columns, table: ReturnType<typeof readDelimited>): DecimalMark {
  const numeric = [...WITH_POWER, 'fixedCost' as const].flatMap((field) => columns[field]?.index ?? []);
  const numbers = rows.flatMap(({ line, cells }) =>
    numeric.flatMap((index) =>
      (cells[index] ?? '').split(/[|:=]/).map((part) => ({ line, cells: [part.trim()] })),
    ),
  );
  try {
    return findDecimalMark(numbers, { chosen: [0], all: [0] }, table, { understood: [], warnings: [] });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const advice = 'remove the marks between thousands, or add a 0 to the decimals';
    throw new Refusal({ message: error.faults[0].message.replace('give the decimal mark', advice) });
  }
}

function inService({ line, cells }: Row, status: Column | undefined): boolean {
  const cell = (status && cells[status.index]) ?? '';
  if (/^(|1|true|yes|y|on|in service|online|active|operating)$/i.test(cell)) return true;
  if (/^(0|false|no|n|off|out of service|offline|inactive|retired)$/i.test(cell)) return false;
  throw lineRefusal(line, `the status ${quoted(cell)} is not understood; write 1 for in service or 0`);
}

function generatorOf(
  { line, cells }: Row,
  position: number,
  columns: Columns,
  mark: DecimalMark,
): GeneratorInput {
  const read = <Value>(field: Field, parse: (cell: string, column: Column) => Value): Value | undefined => {
    const column = columns[field];
    const cell = (column && cells[column.index]) ?? '';
    return column && !isGap(cell) ? parse(cell, column) : undefined;
  };
  const refusal = (text: string, { heading }: Column, form: string): Refusal =>
    lineRefusal(line, `${quoted(text)} in column ${quoted(heading)} is not ${form}; correct it`);
  const number = (text: string, column: Column, power: number, factor = column.factor): number => {
    const value = parseNumber(text.trim(), mark);
    if (Number.isNaN(value))
      throw refusal(text, column, `a plain number with a decimal ${mark === '.' ? 'point' : 'comma'}`);
    return times(value, factor * (column.power ?? 1) ** power);
  };
  // An apostrophe is how a spreadsheet is kept from running a name.
  const name = cells[columns.name?.index ?? -1]?.replace(/^'(?=[=+\-@])/, '') || `Generator ${position + 1}`;
  const fields = {
    ...Object.fromEntries(
      NUMBERS.map((field) => [
        field,
        read(field, (cell, column) => {
          if (/^(inf|infinity|∞)$/i.test(cell) && (field === 'max' || field === 'rampLimit'))
            return undefined;
          const value = (text: string): number => number(text, column, POWERS[field]);
          return cell.includes('|') ? entries(cell).map(value) : value(cell);
        }),
      ]),
    ),
    marginalCost: read('marginalCost', (cell, column) =>
      entries(cell).map((entry) => {
        const parts = entry.split(':');
        if (parts.length !== 2) throw refusal(entry, column, 'a point such as 100:35');
        return { output: number(parts[0], column, 1, 1), cost: number(parts[1], column, -1) };
      }),
    ),
    outages: read('outages', (cell, column) =>
      entries(cell).map((entry) => {
        const [, from, to, max] = /^([^/=]+)\/([^/=]+)(?:=(.+))?$/.exec(entry) ?? [];
        if (!from) throw refusal(entry, column, 'a span such as 2026-04-20T06:00/2026-04-20T12:00');
        return { from: from.trim(), to: to.trim(), ...(max && { max: number(max, column, 1) }) };
      }),
    ),
  };
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return checked({ name, ...Object.fromEntries(given) }, line);
}

/** A row a generator, under headings in any order. */
export function readFleetCsv(text: string, unit: PowerUnit): FleetReading {
  const table = readDelimited(text);
  const at = table.rows.slice(0, 50).findIndex(hasKnownHeadings);
  if (at < 0)
    throw new Refusal({
      message:
        'this is neither a MATPOWER case nor a table of generators; give a CSV with headings such as name, max (MW) and marginal cost (EUR/MWh)',
    });
  const [header, ...rows] = table.rows
    .slice(at)
    .filter(({ cells }) => cells.length > 1 || !cells[0].startsWith('#'));
  const columns = findColumns(header, unit);
  const used = Object.values(columns);
  const currencies = new Set(
    used.flatMap(({ currency }) => (currency && currency !== ANY_CURRENCY ? currency : [])),
  );
  if (currencies.size > 1)
    throw lineRefusal(
      header.line,
      `the costs are in ${[...currencies].join(' and ')}; give all in one currency`,
    );

  const mark = decimalMark(rows, columns, table);
  const off: string[] = [];
  const generators = readEach(rows, (row, position) => {
    if (row.cells.length > header.cells.length)
      throw lineRefusal(
        row.line,
        'there are more cells than headings; put quotation marks around a cell that holds the separator',
      );
    if (inService(row, columns.status)) return [generatorOf(row, position, columns, mark)];
    off.push(row.cells[columns.name?.index ?? -1] || `line ${row.line}`);
    return [];
  }).flat();

  const unitless = WITH_POWER.flatMap((field) => columns[field] ?? []).filter(({ power }) => !power);
  const ignored = header.cells.filter(
    (cell, index) => cell && !used.some((column) => column.index === index),
  );
  const warnings = [
    ...naming(
      unitless.map(({ heading }) => quoted(heading)),
      `No unit is stated, so ${unit}, ${unit}h and hours are assumed for`,
    ),
    ...naming(ignored.map(quoted), 'These columns are not used'),
    ...naming(off, 'Left out, as they are out of service'),
    ...(columns.max ? [] : ['No column gives the most output, so no generator has a limit.']),
  ];
  return { generators, warnings };
}
