import { Alert, Button, Card, Group, Loader, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { type Icon, IconAlertCircle, IconAlertTriangle, IconInbox } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useServerIsLost } from '../api';
import { sentence, warningInWords } from '../forms/wording';

interface EmptyStateProps {
  title: string;
  description: ReactNode;
  icon?: Icon;
  /** Buttons that lead out of the empty state. */
  children?: ReactNode;
}

export function EmptyState({
  title,
  description,
  icon: StateIcon = IconInbox,
  children,
}: EmptyStateProps): ReactNode {
  return (
    <Card py={56}>
      <Stack align="center" gap="xs" ta="center">
        <ThemeIcon size={52} radius="xl" variant="light">
          <StateIcon size={28} stroke={1.6} />
        </ThemeIcon>
        <Title order={2}>{title}</Title>
        <Text c="dimmed" size="sm" maw={460}>
          {description}
        </Text>
        {children && (
          <Group mt="sm" justify="center">
            {children}
          </Group>
        )}
      </Stack>
    </Card>
  );
}

export function LoadingState({ label = 'Loading' }: { label?: string }): ReactNode {
  return (
    <Group role="status" justify="center" py={64} gap="sm">
      <Loader size="sm" />
      <Text c="dimmed" size="sm">
        {label}…
      </Text>
    </Group>
  );
}

interface ErrorStateProps {
  error: unknown;
  title?: string;
  onRetry?: () => void;
}

export function ErrorState({ error, title = 'That did not work', onRetry }: ErrorStateProps): ReactNode {
  return (
    <Alert color="red" title={title} icon={<IconAlertCircle />}>
      <Text size="sm" style={{ whiteSpace: 'pre-line' }}>
        {sentence(error instanceof Error ? error.message : String(error))}
      </Text>
      {onRetry && (
        <Button mt="xs" size="xs" variant="default" onClick={onRetry}>
          Try again
        </Button>
      )}
    </Alert>
  );
}

export function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  if (warnings.length === 0) return null;
  return (
    <Alert color="yellow" role="note" aria-label="Warnings" icon={<IconAlertTriangle />}>
      {warnings.map((warning, index) => (
        <Text key={index} size="sm">
          {warningInWords(warning)}
        </Text>
      ))}
    </Alert>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}

/** A query's data, or its loading or error state. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const isLost = useServerIsLost();
  if (query.data !== undefined) return children(query.data);
  if (isLost) return <LoadingState label="Waiting for the server" />;
  if (query.error)
    return (
      <ErrorState title="This could not be loaded" error={query.error} onRetry={() => void query.refetch()} />
    );
  return <LoadingState />;
}
