import type { Explanation, HullEdge } from '@gridhull/contracts';
import { Card, CloseButton, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { type ChartSpec, COLORS, TimeCharts } from '../charts';
import { CoverageNote } from '../forecasts/CoverageNote';
import { formatQuantity, largest } from '../format';
import { ErrorState } from '../states';
import { bandChart, demandChart, forecastChart, type HullBand, hullBands, isEdgeOf } from './dispatch-charts';
import { EdgePicker } from './EdgePicker';
import { formatCost, shortStepName, type SolvedDispatch } from './readiness';
import { useExplanation } from './use-explanation';
import { usePagedBands } from './use-paged-bands';

const SERIES = ['load', 'pv'] as const;

interface CauseProps {
  solved: SolvedDispatch;
  explanation: Explanation;
  band?: HullBand;
  onClose: () => void;
}

function Cause({ solved: { result }, explanation, band, onClose }: CauseProps): ReactNode {
  const { edge, step, value, cause, cost } = explanation;
  const money = (amount: number): string => `${formatCost(amount)} ${result.currency ?? ''}`.trim();
  const heading = band
    ? `${band.title}, ${edge} edge at ${shortStepName(result, step)}: ${formatQuantity(value, band.axis.unit)}`
    : explanation.quantity === 'cost'
      ? `${edge === 'upper' ? 'Highest' : 'Lowest'} cost: ${money(value)}`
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
        <CloseButton aria-label="Close the cause" onClick={onClose} />
      </Group>
      <Text size="sm">{cause}</Text>
      <Text size="xs" c="dimmed">
        Dashed in every chart: this forecast and its plan, which costs {money(cost)}.
      </Text>
    </Card>
  );
}

export function BandsPanel({
  solved,
  edge,
  explain,
}: {
  solved: SolvedDispatch;
  edge?: HullEdge;
  explain: (edge?: HullEdge) => void;
}): ReactNode {
  const { result } = solved;
  const { schedule, coverage } = result;
  const { explanation, run } = useExplanation(solved, edge);
  const failure = run?.failure ?? run?.faults.at(0)?.message;
  const bands = hullBands(solved);
  const [shown, pager] = usePagedBands(bands, explanation);
  const plan = explanation?.schedule;
  const charts = shown.map((band): ChartSpec => ({
    ...bandChart(band, schedule, plan),
    marked: explanation && isEdgeOf(band, explanation) ? explanation : undefined,
    onEdge: (picked) => explain({ ...picked, quantity: band.quantity, generator: band.generator }),
  }));
  const forecasts = SERIES.filter(
    (series) => largest(result.forecast?.[series].upper ?? schedule[series]) > 0,
  ).map((series) => forecastChart(result, series, plan));
  return (
    <>
      {run?.status === 'failed' || run?.status === 'refused' ? (
        <ErrorState title="The cause could not be found" error={failure} onRetry={run.retry} />
      ) : null}
      {explanation && (
        <Cause
          solved={solved}
          explanation={explanation}
          band={bands.find((band) => isEdgeOf(band, explanation))}
          onClose={() => explain()}
        />
      )}
      <Card>
        <Stack gap="xs" mb="md">
          <Text size="sm">
            Click the edge of a plan's band to see the forecast that causes it, or name the edge here.
          </Text>
          <EdgePicker
            result={result}
            bands={bands}
            explained={edge}
            busy={run?.status === 'running'}
            explain={explain}
          />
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
          charts={[demandChart(result, plan), charts[0], ...forecasts, ...charts.slice(1)]}
        />
        {pager}
      </Card>
    </>
  );
}
