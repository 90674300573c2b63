import type { BatterySize, DispatchResult } from '@gridhull/contracts';
import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { CartesianGrid, Line, LineChart, XAxis, YAxis } from 'recharts';
import { COLORS } from '../charts';
import { CHART_MARGIN, GRID_LINES, horizontalAxis, verticalAxis } from '../charts/axes';
import { Legend } from '../charts/Legend';
import { coveringTicks } from '../charts/ticks';
import { formatNumber, largest, withUnit } from '../format';
import { PagedTable } from '../studies/PagedTable';
import { formatCost, INEXACT } from './readiness';

const LINES = [
  { key: 'widest', label: 'Widest band', shape: 'line', color: COLORS.generation },
  { key: 'mean', label: 'Mean band', shape: 'line', color: COLORS.price },
] as const;

function rowOf({ factor, capacity, outcome }: BatterySize): string[] {
  const size = [`× ${formatNumber(factor)}`, formatNumber(capacity)];
  if (!outcome) return [...size, 'Cannot serve the band', '–', '–'];
  const { widest, mean, cost } = outcome;
  return [...size, formatNumber(widest), formatNumber(mean), formatCost(cost)];
}

export function BatterySizes({
  result: { unit, currency },
  sizes,
}: {
  result: DispatchResult;
  sizes: BatterySize[];
}): ReactNode {
  const points = sizes
    .map(({ capacity, outcome }) => ({ capacity, ...outcome }))
    .sort((a, b) => a.capacity - b.capacity);
  const across = coveringTicks(0, largest(points.map(({ capacity }) => capacity)));
  const up = coveringTicks(0, largest(points.map(({ widest }) => widest ?? 0)), 8);
  const titles = [
    'Size',
    `Capacity (${unit}h)`,
    ...LINES.map(({ label }) => `${label} (${unit})`),
    withUnit('Expected cost', currency),
  ];
  return (
    <PagedTable
      title="Regulating capacity against battery size"
      description="The width of the fleet's band, with the battery's energies and powers scaled together."
      columns={titles.map((title, column) => ({ title, numeric: column > 0 }))}
      count={sizes.length}
      row={(index) => rowOf(sizes[index])}
    >
      {points.some(({ exact }) => exact === false) && (
        <Text size="sm" fw={600}>
          {INEXACT}
        </Text>
      )}
      <Box
        component="figure"
        aria-label="Regulating capacity by size"
        m={0}
        mb="sm"
        style={{ contain: 'inline-size' }}
      >
        <Legend entries={[...LINES]} />
        <LineChart
          responsive
          width="100%"
          height={260}
          data={points}
          margin={CHART_MARGIN}
          accessibilityLayer={false}
        >
          <CartesianGrid {...GRID_LINES} vertical={false} />
          <XAxis
            {...horizontalAxis(`Battery capacity (${unit}h)`)}
            dataKey="capacity"
            ticks={across}
            domain={[0, across[across.length - 1]]}
            allowDataOverflow={false}
          />
          <YAxis
            {...verticalAxis(`Regulating capacity (${unit})`)}
            ticks={up}
            domain={[0, up[up.length - 1]]}
            allowDataOverflow={false}
          />
          {LINES.map(({ key, color }) => (
            <Line
              key={key}
              dataKey={key}
              stroke={color}
              strokeWidth={2}
              dot={{ fill: color }}
              isAnimationActive={false}
            />
          ))}
        </LineChart>
      </Box>
    </PagedTable>
  );
}
