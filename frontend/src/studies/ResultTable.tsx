import type { DispatchResult, HomeScheduleResult } from '@gridhull/contracts';
import { nameTime } from '@gridhull/series';
import { type Cell, resultTable } from '@gridhull/studies/portable';
import { memo, type ReactNode, useMemo } from 'react';
import { decimalsFor, formatFixed, largest, stepStart } from '../format';
import { PagedTable } from './PagedTable';

interface ResultTableProps {
  title: string;
  result: HomeScheduleResult | DispatchResult;
}

/** The table that the CSV holds, a row a step. A column's numbers have the same decimals. */
export const ResultTable = memo(function ResultTable({ title, result }: ResultTableProps): ReactNode {
  const { columns, rows, decimals } = useMemo(() => {
    const table = resultTable(result);
    const sizes = table.columns.map((_, column) =>
      largest(table.rows.map((row) => Number(row[column]) || 0)),
    );
    return { ...table, decimals: sizes.map((size) => decimalsFor(size, 3)) };
  }, [result]);
  const shown = (cell: Cell, column: number): string =>
    typeof cell === 'number' ? formatFixed(cell, decimals[column]) : (cell ?? '');
  return (
    <PagedTable
      title={title}
      columns={columns.map((heading, column) => ({
        title: heading[0].toUpperCase() + heading.slice(1),
        numeric: column > 0,
      }))}
      count={rows.length}
      row={(step) => rows[step].map(shown).with(0, nameTime(stepStart(result, step), result.timeZone))}
    />
  );
});
