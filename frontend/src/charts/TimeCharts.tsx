import { Box, RangeSlider, SimpleGrid, Stack, Text } from '@mantine/core';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { formatSpan, type SiteGrid } from '../format';
import { TimeChart } from './TimeChart';
import { SharedCursor } from './TimeCursor';
import { type ChartSpec, runsOf, type StepRange, traceLength } from './traces';

const MOST_RUNS = 400;

interface TimeChartsProps {
  grid: SiteGrid;
  charts: ChartSpec[];
  /** Charts to a row, where the screen is wide enough. */
  columns?: number;
  /** Steps that every chart sets off from the rest. */
  shaded?: StepRange;
  /** The steps to draw, in place of the slider's choice. */
  only?: StepRange;
}

/** Charts on one time axis with one cursor. A long series is thinned, and gets a slider to zoom with. */
export function TimeCharts({ grid, charts, columns = 1, shaded, only }: TimeChartsProps): ReactNode {
  const steps = traceLength(charts[0].traces[0]);
  const [zoom, setZoom] = useState<{ steps: number; range: StepRange }>();
  const range: StepRange = zoom?.steps === steps ? zoom.range : [0, steps];
  const zoomed = useDeferredValue(zoom?.steps === steps ? zoom.range : undefined);
  const [from, to] = only ?? zoomed ?? [0, steps];
  const runs = useMemo(() => runsOf(to <= steps ? [from, to] : [0, steps], MOST_RUNS), [from, to, steps]);
  const runLength = runs[0][1] - runs[0][0];

  return (
    <Stack gap="sm">
      {steps > MOST_RUNS && !only && (
        <Box>
          <Text size="xs" c="dimmed" mb={4}>
            {formatSpan(grid, ...range)}.{' '}
            {runLength > 1 &&
              `Thinned to the lowest and highest of every ${runLength} steps; drag the ends to zoom in.`}
          </Text>
          <RangeSlider
            size="sm"
            min={0}
            max={steps}
            minRange={12}
            value={range}
            onChange={(next) => setZoom({ steps, range: next })}
            label={null}
            thumbFromLabel="First step shown"
            thumbToLabel="Last step shown"
          />
        </Box>
      )}
      <SimpleGrid type="container" cols={{ base: 1, '640px': columns }} spacing="lg" verticalSpacing="sm">
        <SharedCursor>
          {charts.map((chart, index) => (
            <TimeChart key={index} chart={chart} grid={grid} runs={runs} shaded={shaded} />
          ))}
        </SharedCursor>
      </SimpleGrid>
    </Stack>
  );
}
