import { Refusal } from '@gridhull/contracts';
import { formatWithOffset, instantOf, midnightOf } from '../../time/local-time';
import { DAY, HOUR } from '../../time/zone';
import { lineRefusal, quoted } from '../notes';
import type { Row } from '../rows';
import { addTo, type Interval, tabulate } from './channels';
import { notesOf, type RawTable } from './raw-table';

/** Portugal's prices are in Spanish time too. */
const MARKET_ZONE = 'Europe/Madrid';
const TITLE = /^OM(IE|EL) - /i;
const PRICE_LIST = /^MARGINALPDBC(PT)?$/i;
const PRICE_NAMES = ['portugués', 'español'].map((area) => `Precio marginal en el sistema ${area} (EUR/MWh)`);

type Columns = Map<string, Interval[]>;

const isPeriods = ({ cells }: Row): boolean => cells[0] === '' && /^(H0?1Q1|H?0?1)$/i.test(cells[1] ?? '');

export const isOmie = (rows: Row[]): boolean =>
  rows.length > 1 &&
  (PRICE_LIST.test(rows[0].cells[0]) || (TITLE.test(rows[0].cells[0]) && isPeriods(rows[1])));

/** Periods count elapsed time from midnight, so the days of a clock change have 23 or 25 hours of them. */
function periodsOf(
  midnight: number,
  count: number,
  line: number,
): (index: number) => Omit<Interval, 'value' | 'line'> {
  if (Number.isNaN(midnight)) throw lineRefusal(line, 'the day of delivery is missing or no date');
  const first = instantOf(midnight, MARKET_ZONE);
  const hours = (instantOf(midnight + DAY, MARKET_ZONE) - first) / HOUR;
  if (count !== hours && count !== 4 * hours)
    throw lineRefusal(line, `the day has ${hours} hours or ${4 * hours} quarter hours, but ${count} periods`);
  const step = (hours * HOUR) / count;
  return (index) => ({ start: first + index * step, end: first + (index + 1) * step });
}

function checked(value: string, line: number): string {
  if (!/^(-?\d[\d.,]*)?$/.test(value))
    throw lineRefusal(line, `${quoted(value)} is not a number; correct it or leave the cell empty`);
  return value;
}

/** A title with the day, a row of periods, and a row for each quantity. Days may follow one another. */
function readReport(rows: Row[], columns: Columns): void {
  let [midnight, count] = [NaN, 0];
  let period: ReturnType<typeof periodsOf> | undefined;
  for (const row of rows) {
    const { line, cells } = row;
    if (TITLE.test(cells[0])) {
      const date = cells.map((cell) => /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(cell)).find(Boolean);
      if (!date) throw lineRefusal(line, 'the title lacks the day of delivery as DD/MM/YYYY');
      midnight = midnightOf(Number(date[3]), Number(date[2]), Number(date[1]));
      period = undefined;
    } else if (!period) {
      count = cells.length - 1;
      period = periodsOf(midnight, count, line);
    } else if (cells.length - 1 > count) {
      throw lineRefusal(line, `there are ${cells.length - 1} values for ${count} periods`);
    } else if (cells.length > 1) {
      for (let index = 0; index < count; index++)
        addTo(columns, cells[0], { line, ...period(index), value: checked(cells[index + 1] ?? '', line) });
    }
  }
}

/** Rows of year, month, day, period, and the prices of Portugal and Spain. */
function readPriceList(rows: Row[], columns: Columns): void {
  const days = new Map<number, Row[]>();
  for (const row of rows) {
    const [year, month, day] = row.cells;
    if (year !== '*' && !PRICE_LIST.test(year)) addTo(days, midnightOf(+year, +month, +day), row);
  }
  for (const [midnight, dayRows] of days) {
    const period = periodsOf(midnight, dayRows.length, dayRows[0].line);
    dayRows.forEach(({ line, cells }, index) => {
      if (Number(cells[3]) !== index + 1) throw lineRefusal(line, `period ${index + 1} should be here`);
      PRICE_NAMES.forEach((name, area) =>
        addTo(columns, name, { line, ...period(index), value: checked(cells[4 + area] ?? '', line) }),
      );
    });
  }
}

/** Results of the Iberian day-ahead market. */
export function readOmie(rows: Row[]): RawTable {
  const columns: Columns = new Map();
  (PRICE_LIST.test(rows[0].cells[0]) ? readPriceList : readReport)(rows, columns);
  if (columns.size === 0) throw new Refusal({ message: 'the OMIE file has no values' });
  const channels = [...columns].map(([name, intervals]) => ({ name, intervals }));
  const hasCommas = channels.some(({ intervals }) => intervals.some(({ value }) => /,\d+$/.test(value)));
  return {
    rows: tabulate(channels, (instant) => formatWithOffset(instant, MARKET_ZONE)),
    decimal: hasCommas ? 'comma' : 'point',
    notes: notesOf({ Format: `OMIE, in market time (${MARKET_ZONE})` }),
  };
}
