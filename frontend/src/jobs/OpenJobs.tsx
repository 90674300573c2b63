import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useJobs } from '../api';
import { ErrorState } from '../states';
import { JobCard } from './JobCard';

/** Every job but those that are done, which are saved studies. */
export function OpenJobs(): ReactNode {
  const { data, error, refetch } = useJobs();
  if (error && !data)
    return <ErrorState title="The jobs could not be loaded" error={error} onRetry={() => void refetch()} />;
  const jobs = data?.filter(({ state }) => state !== 'done') ?? [];
  if (jobs.length === 0) return null;
  return (
    <Stack component="section" aria-label="Jobs" gap="xs">
      {jobs.map((job) => (
        <JobCard key={job.id} job={job} />
      ))}
    </Stack>
  );
}
