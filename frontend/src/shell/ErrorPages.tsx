import { Button } from '@mantine/core';
import { IconMapOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useRouteError } from 'react-router';
import { EmptyState, ErrorState } from '../states';
import { Page } from './Page';

export function NotFoundPage(): ReactNode {
  return (
    <Page title="Page not found">
      <EmptyState
        icon={IconMapOff}
        title="Nothing is at this address"
        description="Check the link, or pick a page from the menu."
      >
        <Button component={Link} to="/">
          Go to the start page
        </Button>
      </EmptyState>
    </Page>
  );
}

export function CrashPage(): ReactNode {
  return (
    <Page title="This page could not be shown" description="Your inputs and everything stored are kept.">
      <ErrorState error={useRouteError()} onRetry={() => location.reload()} />
    </Page>
  );
}
