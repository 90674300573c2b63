import type { DispatchResult, HomeScheduleResult } from '@gridhull/contracts';
import { nameTime } from '@gridhull/series';
import { type Cell, resultTable } from '@gridhull/studies/portable';
import { Box } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { decimalsFor, formatFixed, largest, stepStart } from '../format';
import { deferred } from './deferred';
import { PagedTable } from './PagedTable';
import { useRested } from './use-rested';

interface ResultTableProps {
  title: string;
  result: HomeScheduleResult | DispatchResult;
}

/** A column's numbers have the same decimals. */
const StepRows = deferred(function StepRows({ title, result }: ResultTableProps): ReactNode {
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

/** The table that the CSV holds, a row a step. It is dimmed while it is behind the result. */
export function ResultTable({ title, result }: ResultTableProps): ReactNode {
  const shown = useRested(result);
  return (
    <Box aria-busy={shown !== result} opacity={shown === result ? undefined : 0.45}>
      <StepRows title={title} result={shown} />
    </Box>
  );
}
