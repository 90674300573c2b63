import type { PortfolioResult } from '@gridhull/contracts';
import { Box, Card, Group, SimpleGrid, Text, Title } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { COLORS } from '../charts';
import { CHART_MARGIN, GRID_LINES, horizontalAxis, TOOLTIP, verticalAxis } from '../charts/axes';
import { Legend } from '../charts/Legend';
import { coveringTicks } from '../charts/ticks';
import { formatCount, formatFixed, formatNumber, withUnit } from '../format';
import { type Bin, binEdges, binned } from './bins';
import { tariffColor } from './LoadShapes';
import { tariffLabels } from './verdict';

const HEIGHT = 190;
const PAY_LESS = { label: 'Pay less', color: COLORS.grid, shape: 'bar' } as const;
const PAY_MORE = { label: 'Pay more', color: COLORS.pv, shape: 'bar' } as const;

interface Sample {
  name: string;
  note: string;
  values: number[];
  /** Without it, the bars are coloured by their side of zero. */
  color?: string;
}

interface HistogramProps {
  sample: Sample;
  quantity: string;
  currency?: string;
  bins: Bin[];
  levels: number[];
}

function Histogram({
  sample: { name, note, color },
  quantity,
  currency,
  bins,
  levels,
}: HistogramProps): ReactNode {
  const { ref, width } = useElementSize();
  const [from, to] = [bins[0].from, bins[bins.length - 1].to];
  const data = bins.map((bin) => ({
    ...bin,
    middle: (bin.from + bin.to) / 2,
    fill: color ?? (bin.from < 0 ? PAY_LESS : PAY_MORE).color,
  }));
  const span = (middle: unknown): string => {
    const bin = data.find((other) => other.middle === middle);
    return bin ? `${formatNumber(bin.from, 6)} to ${formatNumber(bin.to, 6)} ${currency ?? ''}` : '';
  };
  return (
    <Box component="figure" aria-label={`${quantity} under ${name}`} m={0}>
      <figcaption>
        <Text size="sm" fw={600} truncate>
          {name}
        </Text>
        <Text size="xs" c="dimmed">
          {note}
        </Text>
      </figcaption>
      <Box ref={ref} h={HEIGHT} style={{ contain: 'inline-size' }}>
        {width > 0 && (
          <BarChart
            width={width}
            height={HEIGHT}
            data={data}
            margin={CHART_MARGIN}
            barCategoryGap={1}
            accessibilityLayer={false}
          >
            <CartesianGrid {...GRID_LINES} vertical={false} />
            <XAxis
              {...horizontalAxis(withUnit(quantity, currency))}
              dataKey="middle"
              domain={[from, to]}
              ticks={coveringTicks(from, to, Math.max(4, width / 60)).filter(
                (tick) => tick >= from && tick <= to,
              )}
            />
            <YAxis {...verticalAxis('Homes')} ticks={levels} domain={[0, levels[levels.length - 1]]} />
            <Tooltip
              cursor={false}
              isAnimationActive={false}
              contentStyle={TOOLTIP}
              itemStyle={{ color: 'inherit', padding: 0 }}
              labelFormatter={span}
            />
            <Bar dataKey="homes" name="Homes" isAnimationActive={false} />
            {!color && <ReferenceLine x={0} stroke={COLORS.load} />}
          </BarChart>
        )}
      </Box>
    </Box>
  );
}

interface HistogramsProps extends Pick<HistogramProps, 'quantity' | 'currency'> {
  title: string;
  samples: Sample[];
  /** Whether the values are changes, so that the axis holds zero. */
  signed?: boolean;
}

/** A histogram for each tariff, all on one scale. */
function Histograms({ title, samples, signed, ...axis }: HistogramsProps): ReactNode {
  const lists = samples.map(({ values }) => values);
  const edges = binEdges(
    signed ? [...lists, [0]] : lists,
    lists.some(({ length }) => length > 200) ? 50 : 25,
  );
  const bins = lists.map((values) => binned(values, edges));
  const most = Math.max(1, ...bins.flat().map(({ homes }) => homes));
  const levels = coveringTicks(0, most, Math.min(5, most));
  return (
    <Card component="section" aria-label={title}>
      <Group justify="space-between" mb={4}>
        <Title order={2} size="h3">
          {title}
        </Title>
        {signed && <Legend entries={[PAY_LESS, PAY_MORE]} />}
      </Group>
      <SimpleGrid
        type="container"
        cols={{ base: 1, '620px': Math.min(2, samples.length), '760px': Math.min(3, samples.length) }}
      >
        {samples.map((sample, index) => (
          <Histogram key={index} {...axis} sample={sample} bins={bins[index]} levels={levels} />
        ))}
      </SimpleGrid>
    </Card>
  );
}

export function Distributions({ result }: { result: PortfolioResult }): ReactNode {
  const { tariffs, homes, present, currency } = result;
  const labels = tariffLabels(result);
  const changes = tariffs.map(({ gain, lose }, tariff): Sample => {
    const sorted = homes.map(({ bills }) => bills[tariff] - bills[present]).sort((a, b) => a - b);
    const same = homes.length - gain - lose;
    return {
      name: labels[tariff],
      note: `${formatFixed(gain, 0)} less, ${formatFixed(lose, 0)} more${same > 0 ? `; ${formatCount(same, 'home')} with no change not drawn` : ''}`,
      values: sorted.toSpliced(gain, same),
    };
  });
  const bills = tariffs.map((_, tariff): Sample => ({
    name: labels[tariff],
    note: `Median ${formatNumber(tariffs[tariff].bills.median)}${tariff === present ? ', at present' : ''}`,
    values: homes.map((home) => home.bills[tariff]),
    color: tariffColor(tariff),
  }));
  return (
    <>
      {tariffs.length > 1 && (
        <Histograms
          title={`Change in the bill, against ${labels[present]}`}
          quantity="Change"
          currency={currency}
          samples={changes.toSpliced(present, 1)}
          signed
        />
      )}
      <Histograms title="Spread of the bills" quantity="Bill" currency={currency} samples={bills} />
    </>
  );
}
