import type { StoredItem } from '@gridhull/contracts';
import { Group, Pagination, Stack, Text, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { formatCount, formatFixed } from '../format';

interface PagedListProps<Item> {
  noun: string;
  items: Item[];
  pageSize?: number;
  /** The id of the item whose page is shown first. */
  opensAt?: string | null;
  /** Buttons that act on all that the filter lets through, on every page. */
  actions?: (matching: Item[]) => ReactNode;
  children: (item: Item) => ReactNode;
}

/** A list that gets pages and a filter by name once it is long. */
export function PagedList<Item extends StoredItem>({
  noun,
  items,
  pageSize = 20,
  opensAt,
  actions,
  children,
}: PagedListProps<Item>): ReactNode {
  const [filter, setFilter] = useState('');
  const [wanted, setPage] = useState(
    () =>
      1 +
      Math.floor(
        Math.max(
          0,
          items.findIndex(({ id }) => id === opensAt),
        ) / pageSize,
      ),
  );
  const matching = items.filter(({ name }) => name.toLowerCase().includes(filter.trim().toLowerCase()));
  const pages = Math.max(1, Math.ceil(matching.length / pageSize));
  const page = Math.min(wanted, pages);
  return (
    <Stack gap="xs">
      {(items.length > pageSize || filter !== '' || actions) && (
        <Group gap="xs">
          <TextInput
            type="search"
            aria-label={`Filter the ${noun}s by name`}
            placeholder="Filter by name"
            leftSection={<IconSearch size={16} />}
            flex="1 1 180px"
            maw={360}
            value={filter}
            onChange={(event) => {
              setFilter(event.currentTarget.value);
              setPage(1);
            }}
          />
          <Text size="sm" c="dimmed" role="status" mr="auto">
            {matching.length < items.length && `${formatFixed(matching.length, 0)} of `}
            {formatCount(items.length, noun)}
          </Text>
          {actions?.(matching)}
        </Group>
      )}
      {matching.slice((page - 1) * pageSize, page * pageSize).map(children)}
      {pages > 1 && (
        <Pagination
          size="sm"
          mx="auto"
          total={pages}
          value={page}
          onChange={setPage}
          getControlProps={(control) => ({ 'aria-label': `The ${control} page of ${noun}s` })}
        />
      )}
    </Stack>
  );
}
