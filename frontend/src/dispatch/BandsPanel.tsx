import type { Explanation, HullEdge } from '@gridhull/contracts';
import { Card, CloseButton, Group, Pagination, Stack, Text, Title } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type ChartSpec, COLORS, TimeCharts } from '../charts';
import { CoverageNote } from '../forecasts/CoverageNote';
import { formatAmount, formatQuantity, largest } from '../format';
import { bandChart, demandChart, forecastChart, type HullBand, hullBands, isEdgeOf } from './dispatch-charts';
import { EdgePicker } from './EdgePicker';
import { shortStepName, type SolvedDispatch } from './readiness';

const GENERATORS_A_PAGE = 6;
const SERIES = ['load', 'pv'] as const;

/** The fleet's own bands, then a page of the generators', with the pager. It opens at the generator `wanted`. */
export function usePagedBands(bands: HullBand[], wanted?: HullEdge): [HullBand[], ReactNode] {
  const [turned, setTurned] = useState<{ from?: HullEdge; page: number }>({ page: 1 });
  const generators = bands.filter(({ quantity }) => quantity === 'generator');
  const rank = wanted && wanted !== turned.from ? generators.findIndex((band) => isEdgeOf(band, wanted)) : -1;
  const pages = Math.ceil(generators.length / GENERATORS_A_PAGE);
  const page = rank < 0 ? Math.min(turned.page, pages) : 1 + Math.floor(rank / GENERATORS_A_PAGE);
  const pager = pages > 1 && (
    <Group justify="space-between" mt="sm">
      <Text size="xs" c="dimmed">
        {generators.length} generators, those with the widest bands first
      </Text>
      <Pagination
        size="sm"
        total={pages}
        value={page}
        onChange={(next) => setTurned({ from: wanted, page: next })}
        withControls={false}
        getItemProps={(item) => ({ 'aria-label': `Generators, page ${item}` })}
      />
    </Group>
  );
  const shown = generators.slice((page - 1) * GENERATORS_A_PAGE, page * GENERATORS_A_PAGE);
  return [[...bands.filter(({ quantity }) => quantity !== 'generator'), ...shown], pager];
}

interface CauseProps {
  solved: SolvedDispatch;
  explanation: Explanation;
  band?: HullBand;
  onClose?: () => void;
}

function Cause({ solved: { result }, explanation, band, onClose }: CauseProps): ReactNode {
  const { edge, step, value, cause, cost } = explanation;
  const heading = band
    ? `${band.title}, ${edge} edge at ${shortStepName(result, step)}: ${formatQuantity(value, band.axis.unit)}`
    : explanation.quantity === 'cost'
      ? `${edge === 'upper' ? 'Highest' : 'Lowest'} cost: ${formatAmount(value, result.currency)}`
      : 'Cause';
  return (
    <Card
      component="section"
      aria-label="Cause"
      aria-live="polite"
      py="xs"
      shadow="sm"
      pos="sticky"
      top={62}
      style={{ zIndex: 2, borderColor: COLORS.cause }}
    >
      <Group justify="space-between" wrap="nowrap">
        <Title order={2} size="h3">
          {heading}
        </Title>
        {onClose && <CloseButton aria-label="Close the cause" onClick={onClose} />}
      </Group>
      <Text size="sm">{cause}</Text>
      <Text size="xs" c="dimmed">
        Dashed in every chart: this forecast and its plan, which costs {formatAmount(cost, result.currency)}.
      </Text>
    </Card>
  );
}

export function BandsPanel({
  solved,
  explain,
}: {
  solved: SolvedDispatch;
  explain?: (edge?: HullEdge) => void;
}): ReactNode {
  const { result } = solved;
  const { explanation, schedule, coverage } = result;
  const bands = hullBands(solved);
  const [shown, pager] = usePagedBands(bands, explanation);
  const plan = explanation?.schedule;
  const charts = shown.map((band): ChartSpec => ({
    ...bandChart(band, schedule, plan),
    marked: explanation && isEdgeOf(band, explanation) ? explanation : undefined,
    onEdge:
      explain && ((picked) => explain({ ...picked, quantity: band.quantity, generator: band.generator })),
  }));
  const own = bands.length - schedule.generators.length;
  const forecasts = SERIES.flatMap((series) => {
    if (plan && largest([...plan[series], ...schedule[series]]) > 0)
      return forecastChart(result, series, {
        shape: 'steps',
        label: 'This forecast',
        color: COLORS.cause,
        dashed: true,
        values: plan[series],
      });
    const values = coverage?.[series]?.actual;
    return values
      ? forecastChart(result, series, { shape: 'steps', label: 'Actual', color: COLORS.actual, values })
      : [];
  });
  return (
    <>
      {explanation && (
        <Cause
          solved={solved}
          explanation={explanation}
          band={bands.find((band) => isEdgeOf(band, explanation))}
          onClose={explain && (() => explain())}
        />
      )}
      <Card>
        <Stack gap="xs" mb="md">
          {explain && (
            <>
              <Text size="sm">
                Click the edge of a plan's band to see the forecast that causes it, or name the edge here.
              </Text>
              <EdgePicker result={result} bands={bands} explain={explain} />
            </>
          )}
          {SERIES.map(
            (series) =>
              coverage?.[series] && (
                <CoverageNote
                  key={series}
                  name={series === 'load' ? 'Load' : 'PV'}
                  coverage={coverage[series]}
                />
              ),
          )}
        </Stack>
        <TimeCharts
          grid={result}
          columns={2}
          charts={[demandChart(result, plan), ...charts.toSpliced(own, 0, ...forecasts)]}
        />
        {pager}
      </Card>
    </>
  );
}
