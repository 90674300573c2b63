import type { ForecastKind, PreviewReading } from '@gridhull/contracts';
import { Box, Card, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatCount, formatStep } from '../format';
import { FillField } from '../forms';
import { Warnings } from '../states';
import { ForecastPlot } from './ForecastPlot';
import { GapList } from './GapList';

interface ReadingPreviewProps {
  reading: PreviewReading;
  kind: ForecastKind;
}

/** Sets `fill` in the enclosing `Form`. */
export function ReadingPreview({ reading, kind }: ReadingPreviewProps): ReactNode {
  const { start, timeZone, gaps, filledGaps, thinned } = reading;
  const grid = { start, stepMinutes: (thinned ?? reading).stepMinutes, timeZone: timeZone ?? 'UTC' };
  return (
    <>
      <Warnings warnings={reading.warnings} />
      <Card>
        <ForecastPlot series={reading} kind={kind} timeZone={timeZone} />
        {thinned && (
          <Text size="sm" c="dimmed" mt="xs">
            This preview is thinned to the lowest and highest value of every{' '}
            {formatStep(2 * reading.stepMinutes)}. All {formatCount(thinned.steps, 'step')} of{' '}
            {formatStep(thinned.stepMinutes)} will be stored.
          </Text>
        )}
      </Card>
      {gaps.count + filledGaps.count > 0 && (
        <Card component="section" aria-label="Gaps">
          <Stack gap="sm">
            <Title order={2} size="h3">
              Gaps
            </Title>
            <GapList gaps={gaps} grid={grid} state="missing" />
            <GapList gaps={filledGaps} grid={grid} state="filled" />
            <FillField
              path="fill"
              label="Fill gaps"
              description="A study that uses filled steps says so. Gaps left open can be filled in each study."
            />
          </Stack>
        </Card>
      )}
      <Card component="section" aria-label="How it was understood">
        <Title order={2} size="h3" mb="sm">
          How it was understood
        </Title>
        <SimpleGrid component="dl" m={0} cols={{ base: 2, xl: 3 }} verticalSpacing="xs">
          {reading.understood.map(({ topic, finding }, index) => (
            <Box key={index} style={{ overflowWrap: 'anywhere' }}>
              <Text component="dt" size="xs" c="dimmed">
                {topic}
              </Text>
              <Text component="dd" size="sm">
                {finding}
              </Text>
            </Box>
          ))}
        </SimpleGrid>
      </Card>
    </>
  );
}
