import type { NewForecast } from '@gridhull/contracts';
import { Box, CloseButton, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { KINDS } from './kinds';

/** A column as it was previewed, waiting to be stored with the others. */
export interface ChosenColumn {
  column: string;
  forecast: Required<Pick<NewForecast, 'kind'>> & NewForecast;
}

interface ChosenColumnsProps {
  chosen: ChosenColumn[];
  onChange: (chosen: ChosenColumn[]) => void;
}

export function ChosenColumns({ chosen, onChange }: ChosenColumnsProps): ReactNode {
  return chosen.map(({ column, forecast: { name, kind } }, index) => (
    <Group key={index} gap="xs" wrap="nowrap" justify="space-between">
      <Box miw={0} style={{ overflowWrap: 'anywhere' }}>
        <Text size="sm" fw={600}>
          {name}
        </Text>
        <Text size="xs" c="dimmed">
          {KINDS[kind].title}, from {column} · not stored yet
        </Text>
      </Box>
      <CloseButton aria-label={`Leave out ${name}`} onClick={() => onChange(chosen.toSpliced(index, 1))} />
    </Group>
  ));
}
