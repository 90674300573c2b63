import type { ForecastSummary } from '@gridhull/contracts';
import { Button, Group, Modal, Progress, Stack, Text } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, ApiError, refresh } from '../api';
import { formatCount, formatFixed } from '../format';
import { ErrorState } from '../states';

const NAMED = 5;
const AT_ONCE = 25;

/** Resolves to the reason for each forecast that a tariff holds on to. Any other failure stops it. */
async function removeAll(
  forecasts: ForecastSummary[],
  onProgress: (done: number) => void,
): Promise<string[]> {
  const kept: string[] = [];
  const remove = ({ id, name }: ForecastSummary): Promise<unknown> =>
    api.remove('forecasts', id).catch((error: unknown) => {
      if (!(error instanceof ApiError) || ![404, 409].includes(error.status)) throw error;
      if (error.status === 409) kept.push(`${name}: ${error.message}`);
    });
  for (let done = 0; done < forecasts.length;) {
    const batch = forecasts.slice(done, done + AT_ONCE);
    await Promise.all(batch.map(remove));
    done += batch.length;
    onProgress(done);
  }
  return kept;
}

export function DeleteManyDialog({
  forecasts,
  onClose,
}: {
  forecasts: ForecastSummary[];
  onClose: () => void;
}): ReactNode {
  const [done, setDone] = useState(0);
  const {
    mutate,
    isPending,
    error,
    data: kept = [],
  } = useMutation({
    mutationFn: () => removeAll(forecasts, setDone),
    onSettled: () => refresh('forecasts'),
  });
  const count = formatCount(forecasts.length, 'forecast');
  const names = forecasts.slice(0, NAMED).map(({ name }) => name);
  const unnamed = forecasts.length - names.length;
  return (
    <Modal opened onClose={() => isPending || onClose()} title={`Delete ${count} for good?`}>
      <Stack>
        {kept.length > 0 ? (
          <ErrorState
            title={`Deleted all but ${formatCount(kept.length, 'forecast')}`}
            error={kept.join('\n')}
          />
        ) : (
          <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
            <b>{names.join('; ')}</b>
            {unnamed > 0 && ` and ${formatFixed(unnamed, 0)} more`} will be deleted, and cannot be brought
            back. Saved studies keep their results, but a portfolio cannot run again without its homes.
          </Text>
        )}
        {isPending && (
          <Progress aria-label="Share deleted" value={Math.round((100 * done) / forecasts.length)} />
        )}
        {error && <ErrorState title="Not all were deleted" error={error} />}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" data-autofocus disabled={isPending} onClick={onClose}>
            {done > 0 ? 'Done' : 'Cancel'}
          </Button>
          {kept.length === 0 && (
            <Button
              color="red.9"
              loading={isPending}
              onClick={() => mutate(undefined, { onSuccess: (left) => left.length === 0 && onClose() })}
            >
              Delete {count}
            </Button>
          )}
        </Group>
      </Stack>
    </Modal>
  );
}

export function DeleteManyButton({
  count,
  isAll,
  onClick,
}: {
  count: number;
  isAll: boolean;
  onClick: () => void;
}): ReactNode {
  return (
    <Button variant="default" leftSection={<IconTrash size={16} />} disabled={count === 0} onClick={onClick}>
      {isAll ? 'Delete all' : `Delete the ${formatFixed(count, 0)} found`}
    </Button>
  );
}
