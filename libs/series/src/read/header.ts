import { Refusal } from '@gridhull/contracts';
import { counted } from '../refusals';
import { type DataStart, findDataStart } from './data-start';
import { findDayColumns } from './day-rows';
import { distinctNames, type Heading, readHeading } from './headings';
import { lineRefusal, type Notes, quoted } from './notes';
import { looksNumeric } from './numbers';
import type { Row, Sheet } from './rows';
import { saysTime } from './words';

interface Block extends Heading {
  rows: Row[];
}

const TOTAL =
  /^((grand |sub|daily )?(totals?|sum|summe|totaal|totale|gesamt\w*|average|avg|mean|mittelwert|m(in|ax)(imum)?|count)\b|合計)/i;
const BEGINS_AS_TIME = /^\d+[-/.:]\d/;
const MOST_HEADERS = 200;

const isTotal = ({ cells }: Row, timeAt: number): boolean =>
  TOTAL.test(cells[timeAt] || (cells.find(Boolean) ?? ''));

/** A data row with a damaged time must be refused by its line, not taken for a header or a note. */
function damagedRowTest(sample: Row, timeAt: number): (row: Row) => boolean {
  const numeric = sample.cells.flatMap((cell, column) =>
    column !== timeAt && looksNumeric(cell) ? [column] : [],
  );
  return ({ cells }) => {
    const time = cells[timeAt] ?? '';
    if (BEGINS_AS_TIME.test(time) && (cells.length > 1 || !/\p{L}{3}/u.test(time))) return true;
    const hasNumbers = numeric.length > 0 && numeric.every((column) => looksNumeric(cells[column] ?? ''));
    return hasNumbers && !saysTime(time) && !time.endsWith(':') && !findDayColumns(cells);
  };
}

/** Cuts the rows wherever a header comes again, and leaves out totals and notes. */
function findBlocks(all: Row[], start: DataStart, notes: Notes): { blocks: Block[]; footer: Row[] } {
  const { timeAt, isTime } = start;
  const isDamaged = damagedRowTest(all[start.first], timeAt);
  let { first } = start;
  while (
    first > 0 &&
    isDamaged(all[first - 1]) &&
    (first > 1 || BEGINS_AS_TIME.test(all[0].cells[timeAt] ?? ''))
  )
    first--;

  const blocks: Block[] = [{ ...readHeading(all.slice(0, first), timeAt), rows: [] }];
  const [totals, strays]: Row[][] = [[], []];
  let between: Row[] = [];
  for (let index = first; index < all.length; index++) {
    const row = all[index];
    const time = row.cells[timeAt] ?? '';
    if (!(row.cells.length > 1 && BEGINS_AS_TIME.test(time)) && !isTime(time)) {
      const leftOut = isTotal(row, timeAt) ? totals : isDamaged(row) ? undefined : between;
      if (leftOut?.push(row)) continue;
    }
    if (between.length > 0) {
      const heading = readHeading(between, timeAt);
      const time = heading.cells[timeAt];
      if (time !== undefined && (time === blocks[0].cells[timeAt] || saysTime(time)))
        blocks.push({ ...heading, rows: [] });
      else for (const stray of between) strays.push(stray);
      between = [];
    }
    blocks[blocks.length - 1].rows.push(row);
  }
  const leftOut = (rows: Row[]): string =>
    rows.length === 1
      ? `line ${rows[0].line} is left out`
      : `${rows.length} lines are left out, from line ${rows[0].line}`;
  if (totals.length > 0) notes.understood.push({ topic: 'Totals', finding: leftOut(totals) });
  if (between.length > 0) notes.understood.push({ topic: 'Footer', finding: leftOut(between) });
  if (strays.length > 0)
    notes.warnings.push(
      `text without a time, such as ${quoted(strays[0].cells.join(', '))}, stands among the rows: ${leftOut(strays)}`,
    );
  return { blocks, footer: between };
}

/** Blocks under one header are one sheet. Titles that differ by more than their numbers become a column. */
function joinBlocks(blocks: Block[], { timeAt, isTime }: DataStart, remarks: Row[]): Sheet {
  const [{ cells: headings, header }] = blocks;
  const rows = blocks.length === 1 ? blocks[0].rows : blocks.flatMap((block) => block.rows);
  const width =
    headings.length || rows.slice(0, 100).reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const wide = rows.find(({ cells }) => cells.length > width);
  if (wide) {
    throw lineRefusal(
      wide.line,
      `there are ${wide.cells.length} cells, but the ${header[0] ? `header on line ${header[0].line} has` : 'first rows have'} ${width}; name every column, and put numbers with a comma in quotes`,
    );
  }
  const titles = blocks.map((block) => block.titles.at(-1)?.cells.join(' ') ?? '');
  const hasTitles =
    titles.every(Boolean) && new Set(titles.map((title) => title.replace(/[\d\s]/g, ''))).size > 1;
  if (hasTitles) {
    blocks.forEach((block, index) => {
      const title = titles[index].replace(/\d+[-/.:][-/.:\d]+/g, '').trim();
      for (const { cells } of block.rows) cells.push(...Array<string>(width - cells.length).fill(''), title);
    });
  }
  const sample = rows.find(({ cells }) => isTime(cells[timeAt] ?? '')) ?? rows[0];
  return { names: distinctNames(headings, width + Number(hasTitles)), rows, sample, timeAt, remarks };
}

/** One sheet for each distinct header of the file. */
export function findSheets(all: Row[], notes: Notes): Sheet[] {
  if (all.length === 0) throw new Refusal({ message: 'the file is empty' });
  const start = findDataStart(all);
  const { blocks, footer } = findBlocks(all, start, notes);
  const lines = blocks[0].header.map(({ line }) => line);
  const again = blocks.length > 1 ? `, and again above ${counted(blocks.length - 1, 'more block')}` : '';
  notes.understood.push({
    topic: 'Header',
    finding: lines.length > 0 ? `line${lines.length > 1 ? 's' : ''} ${lines.join(' and ')}${again}` : 'none',
  });

  const byHeader = new Map<string, Block[]>();
  for (const block of blocks) {
    const key = block.cells.join('\n');
    if (!byHeader.get(key)?.push(block)) byHeader.set(key, [block]);
    if (byHeader.size > MOST_HEADERS)
      throw lineRefusal(
        block.rows[0].line,
        `the file has more than ${MOST_HEADERS} different headers; split it`,
      );
  }
  const remarks = [...blocks[0].titles, ...footer.slice(0, 100)];
  return [...byHeader.values()].map((same) => joinBlocks(same, start, remarks));
}
