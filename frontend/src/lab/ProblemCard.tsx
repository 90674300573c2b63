import { Box, Card, Group, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Tex } from '../charts/Tex';
import type { LabStudy } from '../studies/kinds';
import { problemLines } from './problem-tex';

export function ProblemCard({ study }: { study: LabStudy }): ReactNode {
  return (
    <Card component="section" aria-label="The problem solved">
      <Title order={2} size="h3">
        The problem solved
      </Title>
      <Box tabIndex={0} role="group" aria-label="Problem, scrollable" fz="sm" style={{ overflowX: 'auto' }}>
        {problemLines(study).map(([lead, tex], index) => (
          <Group key={index} wrap="nowrap" py={6} gap="xs" w="max-content">
            <Text size="xs" c="dimmed" w={64}>
              {lead}
            </Text>
            <Tex tex={tex} />
          </Group>
        ))}
      </Box>
    </Card>
  );
}
