import type { TariffComparisonResult, TariffOutcome } from '@gridhull/contracts';
import { Anchor, Box, SimpleGrid, Text } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { memo, type ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { CHART_MARGIN, GRID_LINES, horizontalAxis, TOOLTIP, verticalAxis } from '../charts/axes';
import { Legend } from '../charts/Legend';
import { coveringTicks } from '../charts/ticks';
import { formatAmount, formatMoney, formatMonth, withUnit } from '../format';
import { type BillPart, partsIn } from '../home/bill-parts';
import { PagedTable } from '../studies/PagedTable';
import { byRank } from './verdict';

const MOST_CHARTS = 12;
const HEIGHT = 190;

interface BillChartProps {
  tariff: TariffOutcome;
  parts: BillPart[];
  ticks: number[];
  currency?: string;
  onMonth: (month: string) => void;
}

function BillChart({
  tariff: {
    name,
    rank,
    charges: { months },
  },
  parts,
  ticks,
  currency,
  onMonth,
}: BillChartProps): ReactNode {
  const { ref, width } = useElementSize();
  const open = (_: unknown, index: number): void => onMonth(months[index].month);
  return (
    <Box component="figure" aria-label={`Monthly bills under ${name}`} m={0}>
      <Text component="figcaption" size="sm" fw={600} truncate>
        {rank}. {name}
      </Text>
      <Box ref={ref} h={HEIGHT} style={{ contain: 'inline-size' }}>
        {width > 0 && (
          <BarChart
            width={width}
            height={HEIGHT}
            data={months}
            margin={CHART_MARGIN}
            stackOffset="sign"
            accessibilityLayer={false}
            style={{ cursor: 'pointer' }}
          >
            <CartesianGrid {...GRID_LINES} vertical={false} />
            <XAxis
              {...horizontalAxis('Month')}
              type="category"
              dataKey="month"
              interval="equidistantPreserveStart"
              tickFormatter={(month: string) =>
                months.length > 12 ? formatMonth(month) : formatMonth(month).slice(0, 3)
              }
            />
            <YAxis
              {...verticalAxis(withUnit('Bill', currency))}
              ticks={ticks}
              domain={[ticks[0], ticks[ticks.length - 1]]}
            />
            <Tooltip
              cursor={{ fill: 'var(--chart-grid)' }}
              isAnimationActive={false}
              contentStyle={TOOLTIP}
              itemStyle={{ color: 'inherit', padding: 0 }}
              labelFormatter={(month) => formatMonth(String(month))}
              formatter={(value) => formatAmount(Number(value), currency)}
            />
            {parts.map(({ key, label, color }) => (
              <Bar
                key={key}
                dataKey={key}
                name={label}
                stackId="bill"
                fill={color}
                maxBarSize={48}
                isAnimationActive={false}
                background={key === 'energy' && { fill: 'transparent' }}
                onClick={open}
              />
            ))}
            <ReferenceLine y={0} stroke="var(--mantine-color-dimmed)" />
          </BarChart>
        )}
      </Box>
    </Box>
  );
}

interface MonthlyBillsProps {
  result: TariffComparisonResult;
  /** `tariff` is its place in the study. */
  onMonth: (tariff: number, month: string) => void;
}

/** A chart for each tariff, all on one scale, above a table that leads to the same days by keyboard. */
export const MonthlyBills = memo(function MonthlyBills({
  result: { tariffs, currency },
  onMonth,
}: MonthlyBillsProps): ReactNode {
  const order = byRank(tariffs);
  const bills = tariffs.flatMap(({ charges }) => charges.months);
  const parts = partsIn(bills);
  const reach = (side: (...values: number[]) => number): number =>
    side(0, ...bills.map((bill) => parts.reduce((sum, { key }) => sum + side(0, bill[key]), 0)));
  const ticks = coveringTicks(reach(Math.min), reach(Math.max), 6);
  const { months } = tariffs[0].charges;
  const link = (tariff: number, index: number): ReactNode => {
    const { month, total } = tariffs[tariff].charges.months[index];
    return (
      <Anchor
        component="button"
        inherit
        aria-label={`${formatMoney(total)}: days of ${formatMonth(month)} under ${tariffs[tariff].name}`}
        onClick={() => onMonth(tariff, month)}
      >
        {formatMoney(total)}
      </Anchor>
    );
  };
  return (
    <PagedTable
      title={withUnit('Monthly bills', currency)}
      description={`Choose a bar or an amount to see the plan of any day.${order.length > MOST_CHARTS ? ` The ${MOST_CHARTS} cheapest are drawn.` : ''}`}
      columns={[
        { title: 'Month' },
        ...order.map((tariff) => ({ title: tariffs[tariff].name, numeric: true })),
      ]}
      count={months.length}
      row={(index) => [formatMonth(months[index].month), ...order.map((tariff) => link(tariff, index))]}
    >
      <Legend entries={parts.map(({ label, color }) => ({ label, color, shape: 'bar' }))} />
      <SimpleGrid
        type="container"
        cols={{ base: 1, '620px': Math.min(2, order.length), '1000px': Math.min(3, order.length) }}
        my="xs"
      >
        {order.slice(0, MOST_CHARTS).map((tariff) => (
          <BillChart
            key={tariff}
            tariff={tariffs[tariff]}
            parts={parts}
            ticks={ticks}
            currency={currency}
            onMonth={(month) => onMonth(tariff, month)}
          />
        ))}
      </SimpleGrid>
    </PagedTable>
  );
});
