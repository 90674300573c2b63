import {
  ActionIcon,
  Anchor,
  AppShell,
  Burger,
  Group,
  Loader,
  NavLink,
  Text,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconMoon, IconSun } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { Link, Outlet, NavLink as RouterLink, ScrollRestoration, useNavigation } from 'react-router';
import { AccountMenu } from '../access/AccountMenu';
import { SignInGate } from '../access/SignInGate';
import { Notices } from './Notices';
import { PAGES } from './pages';

function SchemeToggle(): ReactNode {
  const { setColorScheme } = useMantineColorScheme();
  const other = useComputedColorScheme() === 'dark' ? 'light' : 'dark';
  return (
    <ActionIcon
      variant="default"
      size="lg"
      aria-label={`Switch to ${other} mode`}
      onClick={() => setColorScheme(other)}
    >
      {other === 'dark' ? <IconMoon size={18} /> : <IconSun size={18} />}
    </ActionIcon>
  );
}

export function Shell(): ReactNode {
  const [opened, { toggle, close }] = useDisclosure();
  const navigating = useNavigation().state !== 'idle';
  return (
    <AppShell
      header={{ height: 54 }}
      navbar={{ width: 200, breakpoint: 'md', collapsed: { mobile: !opened } }}
      padding={{ base: 'sm', sm: 'lg' }}
    >
      <AppShell.Header>
        <Group h="100%" px="md" wrap="nowrap">
          <Anchor href="#content" className="skip-link">
            Skip to the content
          </Anchor>
          <Burger
            opened={opened}
            onClick={toggle}
            hiddenFrom="md"
            size="sm"
            aria-label="Menu"
            aria-expanded={opened}
          />
          <Anchor component={Link} to="/" onClick={close} underline="never" c="inherit" fw={700} size="lg">
            <Group component="span" gap={10} wrap="nowrap">
              <img src="/logo.svg" alt="" width={28} height={28} />
              Gridhull
            </Group>
          </Anchor>
          {navigating && <Loader size="xs" role="status" aria-label="Opening the page" />}
          <Group ml="auto" wrap="nowrap">
            <Anchor href="/api/docs" size="sm" c="dimmed">
              API
            </Anchor>
            <AccountMenu />
            <SchemeToggle />
          </Group>
        </Group>
      </AppShell.Header>
      <AppShell.Navbar px="xs" aria-label="Pages" visibleFrom={opened ? undefined : 'md'}>
        {PAGES.map(({ path, title, group, icon: PageIcon }, index) => (
          <Fragment key={path}>
            {group !== PAGES[index - 1]?.group && (
              <Text size="xs" fw={600} c="dimmed" tt="uppercase" lts={0.6} px="sm" mt="lg" mb={6}>
                {group}
              </Text>
            )}
            <NavLink
              component={RouterLink}
              to={path}
              label={title}
              onClick={close}
              leftSection={<PageIcon size={18} stroke={1.7} />}
              fw={500}
              bdrs="md"
            />
          </Fragment>
        ))}
      </AppShell.Navbar>
      <AppShell.Main id="content">
        <SignInGate>
          <Outlet />
        </SignInGate>
      </AppShell.Main>
      <Notices />
      <ScrollRestoration />
    </AppShell>
  );
}
