import type { GapSummary } from '@gridhull/contracts';
import { Box, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatCount, formatSpan, type SiteGrid } from '../format';

interface GapListProps {
  gaps: GapSummary;
  grid: SiteGrid;
  /** What became of the steps, such as `missing`. */
  state: string;
}

/** How many steps the gaps hold, and where the earliest are. */
export function GapList({ gaps: { steps, count, first }, grid, state }: GapListProps): ReactNode {
  if (count === 0) return null;
  return (
    <Box>
      <Text size="sm" fw={600}>
        {formatCount(steps, 'step')} {state}, in {formatCount(count, 'gap')} ({grid.timeZone})
      </Text>
      <SimpleGrid component="ul" cols={{ base: 1, lg: 2 }} verticalSpacing={2} m={0} mt={4} p={0}>
        {first.map(([from, to]) => (
          <Text component="li" key={from} size="sm" c="dimmed" display="block">
            {formatSpan(grid, from, to)} · {formatCount(to - from, 'step')}
          </Text>
        ))}
      </SimpleGrid>
      {count > first.length && (
        <Text size="sm" c="dimmed">
          and {formatCount(count - first.length, 'later gap')}
        </Text>
      )}
    </Box>
  );
}
