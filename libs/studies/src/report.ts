import type { StudyResult } from '@gridhull/contracts';
import { type Cell, type Table, tableCsv } from '@gridhull/series';
import { kindOf } from './kinds/registry';

/** A row a step, or a row a region. */
export const resultTable = (result: StudyResult): Table => kindOf(result.kind).table(result);

/** A spreadsheet keeps 15 digits, and those beyond are rounding. */
const tidy = (cell: Cell): Cell => (typeof cell === 'number' ? Number(cell.toPrecision(15)) : cell);

export function resultCsv(result: StudyResult): string {
  const { columns, rows } = resultTable(result);
  return tableCsv({ columns, rows: rows.map((row) => row.map(tidy)) });
}

/** The main figures as text for a terminal, without the warnings and without a final line end. */
export const summarise = (result: StudyResult): string => kindOf(result.kind).summary(result).join('\n');
