import type { Sampling } from '@gridhull/contracts';
import { Card, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { TimeCharts } from '../charts';
import { formatCount } from '../format';
import { hullBands, sampledChart } from './dispatch-charts';
import type { SolvedDispatch } from './readiness';
import { usePagedBands } from './use-paged-bands';

export function SampledBands({
  solved,
  sampling,
}: {
  solved: SolvedDispatch;
  sampling: Sampling;
}): ReactNode {
  const [bands, pager] = usePagedBands(hullBands(solved));
  const charts = bands.flatMap((band) =>
    band.sampled ? sampledChart(band, band.sampled, solved.result.schedule) : [],
  );
  return (
    <Card component="section" aria-label="Sampled plans">
      <Title order={2} size="h3">
        Sampled plans
      </Title>
      <Text size="xs" c="dimmed" mb="sm">
        The plans for {formatCount(sampling.count, 'forecast')} drawn evenly from the band, with seed{' '}
        {sampling.seed}. The stronger the colour, the more of a step's plans lie there.
      </Text>
      <TimeCharts grid={solved.result} columns={2} charts={charts} />
      {pager}
    </Card>
  );
}
