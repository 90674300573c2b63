import type { Job } from '@gridhull/contracts';
import { formatLocal } from '@gridhull/series';
import { Box, Button, Card, Group, Progress, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { isUnfinished, useCancelJob, useJobs, useRemoveJob } from '../api';
import { browserZone } from '../format';
import { faultInWords } from '../forms/wording';
import { ErrorState } from '../states';
import { STUDY_KINDS } from '../studies/kinds';

const STATES: Record<Job['state'], string> = {
  queued: 'Waiting for its turn',
  running: 'Running',
  done: 'Done',
  failed: 'Failed',
  cancelled: 'Cancelled',
};

/** A job that has no result, or none yet. */
export function JobCard({ job }: { job: Job }): ReactNode {
  const { id, name, kind, state, createdAt, faults = [] } = job;
  const { error: silence } = useJobs();
  const cancel = useCancelJob();
  const remove = useRemoveJob();
  const isOpen = isUnfinished(job);
  const percent = Math.floor(100 * job.progress);
  const error = cancel.error ?? remove.error;
  return (
    <Card component="article" aria-label={`Job: ${name}`}>
      <Stack gap="xs">
        <Group gap="sm">
          <Box flex="1 1 200px" miw={0} style={{ overflowWrap: 'anywhere' }}>
            <Text component="h2" fw={600}>
              {name}
            </Text>
            <Text size="sm" c="dimmed">
              <span role="status">{STATES[state]}</span>
              {state === 'running' && `, ${percent}%`} · {STUDY_KINDS[kind].title} · started{' '}
              {formatLocal(Date.parse(createdAt), browserZone())}
            </Text>
          </Box>
          {isOpen ? (
            <Button
              key="cancel"
              size="xs"
              variant="default"
              loading={cancel.isPending}
              onClick={() => cancel.mutate(id)}
            >
              Cancel
            </Button>
          ) : (
            <Button
              key="delete"
              size="xs"
              variant="default"
              loading={remove.isPending}
              onClick={() => remove.mutate(id)}
            >
              Delete
            </Button>
          )}
        </Group>
        {isOpen && (
          <>
            <Progress aria-label="Share done" value={percent} animated={state === 'running' && !silence} />
            <Text size="xs" c="dimmed">
              {silence
                ? 'The server does not answer. The job goes on when it is back.'
                : 'You may close this page. The result will be under Saved studies.'}
            </Text>
          </>
        )}
        {faults.length > 0 && (
          <ErrorState
            title="The study could not be run"
            error={faults
              .map(({ field = '', message }) =>
                faultInWords({ field: field.replace(/^study\.?/, ''), message }),
              )
              .join('\n')}
          />
        )}
        {error && <ErrorState error={error} />}
      </Stack>
    </Card>
  );
}
