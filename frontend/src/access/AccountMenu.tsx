import { ActionIcon, Badge, Menu } from '@mantine/core';
import { IconLogout, IconUser } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useSession, useSignOut } from './session';

export function AccountMenu(): ReactNode {
  const { data: session } = useSession();
  const signOut = useSignOut();
  if (!session?.name) return null;
  return (
    <>
      {session.access === 'read-only' && (
        <Badge variant="default" visibleFrom="xs">
          Read-only
        </Badge>
      )}
      <Menu position="bottom-end" closeOnItemClick={false}>
        <Menu.Target>
          <ActionIcon variant="default" size="lg" aria-label="Account">
            <IconUser size={18} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown maw={280}>
          <Menu.Label>
            {signOut.error?.message ?? `Signed in as ${session.name} (${session.access})`}
          </Menu.Label>
          <Menu.Item leftSection={<IconLogout size={16} />} onClick={() => signOut.mutate()}>
            Sign out
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </>
  );
}
