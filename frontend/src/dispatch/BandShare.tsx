import type { Fault } from '@gridhull/contracts';
import { Alert, Button, Group, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Amend } from './dispatch-draft';
import { percent } from './readiness';

export function ShareOffer({
  fault,
  stale,
  amend,
}: {
  fault: Fault;
  stale: boolean;
  amend: Amend;
}): ReactNode {
  const bandShare = Number(fault.choices?.[0]);
  return (
    <Alert color="red" title="Part of the band cannot be served" icon={<IconAlertCircle />}>
      <Text size="sm">{fault.message.charAt(0).toUpperCase() + fault.message.slice(1)}</Text>
      <Group mt="xs" gap="sm">
        <Button size="xs" onClick={() => amend({ bandShare })}>
          Run {percent(bandShare)} of the band
        </Button>
        {stale && <Text size="xs">The result below is from before this change.</Text>}
      </Group>
    </Alert>
  );
}

export const narrowedWords = (share: number): string =>
  `This covers only ${percent(share)} of the forecast band. Nothing is held ready for forecasts beyond that.`;

export function NarrowedNote({ share, amend }: { share: number; amend?: Amend }): ReactNode {
  return (
    <Alert color="orange" role="note" aria-label="Narrowed band" py="xs">
      <Group justify="space-between" gap="xs">
        <Text size="sm">{narrowedWords(share)}</Text>
        {amend && (
          <Button size="xs" variant="default" onClick={() => amend({ bandShare: undefined })}>
            Back to the whole band
          </Button>
        )}
      </Group>
    </Alert>
  );
}
