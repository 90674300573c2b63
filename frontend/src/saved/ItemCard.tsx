import type { StoredItem } from '@gridhull/contracts';
import { ActionIcon, Box, Card, Group, Menu, Text, ThemeIcon } from '@mantine/core';
import { type Icon, IconDots, IconPencil, IconTrash } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import type { Collection } from '../api';
import { DeleteDialog, RenameDialog } from './ItemDialogs';

interface ItemCardProps {
  collection: Collection;
  item: StoredItem;
  icon: Icon;
  color?: string;
  /** A line under the name. */
  details: ReactNode;
  /** What the user most likely came to do. */
  actions: ReactNode;
  /** Entries of the menu, between renaming and deleting. */
  menu?: ReactNode;
  children?: ReactNode;
}

/** A stored forecast, tariff or study in its list. */
export function ItemCard({
  collection,
  item,
  icon: ItemIcon,
  color,
  details,
  actions,
  menu,
  children,
}: ItemCardProps): ReactNode {
  const [dialog, setDialog] = useState<'rename' | 'delete'>();
  const menuButton = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setDialog(undefined);
    menuButton.current?.focus();
  };
  return (
    <Card component="article" aria-label={item.name}>
      <Group gap="sm">
        <Group gap="sm" wrap="nowrap" flex="1 1 280px" miw={0}>
          <ThemeIcon size={38} variant="default" c={color ?? 'var(--mantine-color-anchor)'}>
            <ItemIcon size={22} stroke={1.7} />
          </ThemeIcon>
          <Box miw={0} style={{ overflowWrap: 'anywhere' }}>
            <Text component="h2" fw={600}>
              {item.name}
            </Text>
            <Text size="sm" c="dimmed">
              {details}
            </Text>
          </Box>
        </Group>
        <Group gap="xs" ml="auto">
          {actions}
          <Menu position="bottom-end" shadow="md">
            <Menu.Target>
              <ActionIcon ref={menuButton} size={30} variant="default" aria-label={`More for ${item.name}`}>
                <IconDots size={18} />
              </ActionIcon>
            </Menu.Target>
            <Menu.Dropdown>
              <Menu.Item leftSection={<IconPencil size={16} />} onClick={() => setDialog('rename')}>
                Rename
              </Menu.Item>
              {menu}
              <Menu.Divider />
              <Menu.Item
                c="var(--mantine-color-error)"
                leftSection={<IconTrash size={16} />}
                onClick={() => setDialog('delete')}
              >
                Delete
              </Menu.Item>
            </Menu.Dropdown>
          </Menu>
        </Group>
      </Group>
      {children}
      {dialog === 'rename' && <RenameDialog collection={collection} item={item} onClose={close} />}
      {dialog === 'delete' && <DeleteDialog collection={collection} item={item} onClose={close} />}
    </Card>
  );
}
