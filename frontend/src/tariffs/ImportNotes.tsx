import { Group, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';

/** What was left out or assumed when a rate was imported. */
export function ImportNotes({
  warnings,
  size = 'sm',
}: {
  warnings: string[];
  size?: 'xs' | 'sm';
}): ReactNode {
  return warnings.map((warning) => (
    <Group key={warning} role="note" gap={6} mt={6} wrap="nowrap" align="flex-start">
      <IconAlertTriangle size={16} aria-hidden style={{ flex: 'none', marginTop: 2 }} />
      <Text size={size} miw={0}>
        <b>At import:</b> {warning}
      </Text>
    </Group>
  ));
}
