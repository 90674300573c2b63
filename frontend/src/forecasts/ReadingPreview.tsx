import type { ForecastKind, Reading } from '@gridhull/contracts';
import { Box, Card, SimpleGrid, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Warnings } from '../states';
import { ForecastPlot } from './ForecastPlot';

interface ReadingPreviewProps {
  reading: Reading;
  kind: ForecastKind;
  timeZone?: string;
}

export function ReadingPreview({ reading, kind, timeZone }: ReadingPreviewProps): ReactNode {
  return (
    <>
      <Warnings warnings={reading.warnings} />
      <Card>
        <ForecastPlot series={reading} kind={kind} timeZone={timeZone} />
      </Card>
      <Card component="section" aria-label="How it was understood">
        <Title order={2} size="h3" mb="sm">
          How it was understood
        </Title>
        <SimpleGrid component="dl" m={0} cols={{ base: 2, xl: 3 }} verticalSpacing="xs">
          {reading.understood.map(({ topic, finding }) => (
            <Box key={topic} style={{ overflowWrap: 'anywhere' }}>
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
