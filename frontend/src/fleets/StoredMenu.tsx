import type { StoredItem } from '@gridhull/contracts';
import { Button, Menu, Text } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';

interface StoredMenuProps<Item> {
  label: string;
  query: UseQueryResult<Item[]>;
  describe: (item: Item) => string;
  onPick: (item: Item) => void;
}

export function StoredMenu<Item extends StoredItem>({
  label,
  query,
  describe,
  onPick,
}: StoredMenuProps<Item>): ReactNode {
  return (
    <Menu position="bottom-start" shadow="md">
      <Menu.Target>
        <Button size="xs" variant="default" rightSection={<IconChevronDown size={14} />}>
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah={320} maw={340} style={{ overflowY: 'auto' }}>
        {query.data?.map((item) => (
          <Menu.Item key={item.id} onClick={() => onPick(item)}>
            {item.name}
            <Text size="xs" c="dimmed">
              {describe(item)}
            </Text>
          </Menu.Item>
        ))}
        {!query.data?.length && (
          <Menu.Item disabled>
            {query.error?.message ?? (query.data ? 'None is stored yet' : 'Loading…')}
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
