import { ActionIcon, Card, Fieldset, Group, SimpleGrid, Stack, Title } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export function FormSection({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <Card component="section" aria-label={title} flex="none">
      <Stack gap="sm">
        <Group justify="space-between">
          <Title order={2} size="h3">
            {title}
          </Title>
          {action}
        </Group>
        {children}
      </Stack>
    </Card>
  );
}

export function FieldGrid({ columns = 2, children }: { columns?: number; children: ReactNode }): ReactNode {
  return (
    <SimpleGrid cols={columns} spacing="xs">
      {children}
    </SimpleGrid>
  );
}

interface ListEntryProps {
  title: string;
  onRemove: () => void;
  /** More buttons, before the one that removes. */
  actions?: ReactNode;
  children: ReactNode;
}

/** One entry of an editable list, such as a tariff's period or a generator. */
export function ListEntry({ title, onRemove, actions, children }: ListEntryProps): ReactNode {
  return (
    <Fieldset aria-label={title} variant="filled" p="xs" miw={0}>
      <Group gap={2} mb={2}>
        <Title order={3} fz="xs" c="dimmed" tt="uppercase" mr="auto">
          {title}
        </Title>
        {actions}
        <ActionIcon
          variant="subtle"
          color="gray"
          aria-label={`Remove ${title.toLowerCase()}`}
          onClick={onRemove}
        >
          <IconTrash size={16} />
        </ActionIcon>
      </Group>
      <Stack gap="xs">{children}</Stack>
    </Fieldset>
  );
}

/** A name for a list's next entry, such as `Period 3`. */
export function unusedName(stem: string, entries: { name: string }[]): string {
  let number = entries.length + 1;
  while (entries.some(({ name }) => name === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}
