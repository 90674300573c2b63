import { Button } from '@mantine/core';
import { IconMapOff } from '@tabler/icons-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Link, useRouteError } from 'react-router';
import { connection } from '../api';
import { EmptyState, ErrorState, LoadingState } from '../states';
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

function Failure({ error }: { error: unknown }): ReactNode {
  return (
    <Page title="This page could not be shown" description="Your inputs and everything stored are kept.">
      <ErrorState error={error} onRetry={() => location.reload()} />
    </Page>
  );
}

export function CrashPage(): ReactNode {
  return <Failure error={useRouteError()} />;
}

/** Stands for a page whose code did not arrive. A browser remembers a failed import, so only a reload mends it. */
export function UnfetchedPage({ error }: { error: unknown }): ReactNode {
  const [hasOtherCause, setOtherCause] = useState(false);
  useEffect(() => {
    let isShown = true;
    void connection.check().then(() => {
      if (connection.read() === 'steady') setOtherCause(true);
      else if (isShown) location.reload();
    });
    return () => {
      isShown = false;
    };
  }, []);
  if (hasOtherCause) return <Failure error={error} />;
  return (
    <Page title="Waiting for the server">
      <LoadingState label="This page opens when the server answers" />
    </Page>
  );
}
