import type { IntervalQpResult } from '@gridhull/contracts';
import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { COLORS } from '../charts';
import { formatFixed, formatNumber } from '../format';
import { Figures } from '../studies/Figures';
import { PagedTable } from '../studies/PagedTable';
import { listOf, subscripted } from './words';

export function HullView({ result }: { result: IntervalQpResult }): ReactNode {
  const { hull, reachedAt, trends, monotone, method, exact, count } = result;
  const [least, most] = [Math.min(...hull.lower), Math.max(...hull.upper)];
  const percent = (length: number): string => `${(100 * length) / (most - least || 1)}%`;
  const byCorners = method === 'corners';
  const point = (at: number[]): string => `(${listOf(at.map((value) => formatNumber(value)))})`;
  return (
    <>
      <Figures
        figures={[
          {
            label: 'Hull',
            value: byCorners ? 'From corners' : exact ? 'Exact' : 'Incomplete',
            note: byCorners
              ? 'As right as the given signs'
              : exact
                ? 'Over the whole box'
                : 'The true hull may be wider',
          },
          { label: byCorners ? 'Solves' : 'Regions', value: formatFixed(count, 0) },
          ...(monotone
            ? [
                {
                  label: 'Monotone outputs',
                  value: `${monotone.filter(Boolean).length} of ${monotone.length}`,
                  note: exact ? 'In every parameter' : 'In the regions found',
                },
              ]
            : []),
        ]}
      />
      <PagedTable
        title="Hull of the outputs"
        columns={[
          { title: 'Output' },
          { title: 'Least', numeric: true },
          { title: 'Most', numeric: true },
          { title: `Range, from ${formatNumber(least)} to ${formatNumber(most)}` },
          { title: 'Least at d' },
          { title: 'Most at d' },
        ]}
        count={hull.lower.length}
        row={(index) => [
          subscripted('y', index),
          formatNumber(hull.lower[index], 6),
          formatNumber(hull.upper[index], 6),
          <Box miw={160} bg="var(--page)" bdrs="xs">
            <Box
              h={10}
              miw={2}
              bdrs="xs"
              bg={COLORS.grid}
              ml={percent(hull.lower[index] - least)}
              w={percent(hull.upper[index] - hull.lower[index])}
            />
          </Box>,
          point(reachedAt.lower[index]),
          point(reachedAt.upper[index]),
        ]}
      />
      {trends && (
        <PagedTable
          title="Trends"
          description="How each output moves as a parameter grows. Where it is mixed, the corners of the box may miss an extreme."
          columns={['Output', ...(trends[0] ?? []).map((_, axis) => subscripted('d', axis))].map((title) => ({
            title,
          }))}
          count={trends.length}
          row={(index) => [subscripted('y', index), ...trends[index]]}
        />
      )}
    </>
  );
}
