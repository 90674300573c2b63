import { Card, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export interface Figure {
  label: string;
  value: string;
  unit?: string;
  note?: string;
}

/** The figures that the user came for. */
export function Figures({ figures }: { figures: Figure[] }): ReactNode {
  return (
    <SimpleGrid type="container" cols={{ base: 2, '620px': figures.length }} spacing="sm">
      {figures.map(({ label, value, unit, note }, index) => (
        <Card key={index} role="group" aria-label={label} py="sm">
          <Text size="xs" fw={600} c="dimmed">
            {label}
          </Text>
          <Text fz={24} fw={650} lh={1.35}>
            {value}{' '}
            <Text span size="sm" c="dimmed" fw={500}>
              {unit}
            </Text>
          </Text>
          {note && (
            <Text size="xs" c="dimmed">
              {note}
            </Text>
          )}
        </Card>
      ))}
    </SimpleGrid>
  );
}
