import type { DispatchResult, HomeScheduleResult } from '@gridhull/contracts';
import { nameTime } from '@gridhull/series';
import { type Cell, resultTable } from '@gridhull/studies/portable';
import { Box } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useMemo } from 'react';
import { decimalsFor, formatFixed, largest, stepStart } from '../format';
import { deferred } from './deferred';
import { PagedTable } from './PagedTable';

/** Building more rows than this would hold up a slider, so they wait until the result has rested. */
const MOST_LIVE_STEPS = 2000;
const REST_MS = 500;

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
  const [rested] = useDebouncedValue(result, REST_MS);
  const steps = (result.kind === 'dispatch' ? result.schedule.generation : result.series.load).length;
  const shown = steps > MOST_LIVE_STEPS ? rested : result;
  return (
    <Box aria-busy={shown !== result} opacity={shown === result ? undefined : 0.45}>
      <StepRows title={title} result={shown} />
    </Box>
  );
}
