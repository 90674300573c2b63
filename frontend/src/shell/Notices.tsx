import { Affix, Alert, Anchor, Loader, Stack } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { Link, useLocation } from 'react-router';
import { useServerIsLost } from '../api';

function ServerLost(): ReactNode {
  if (!useServerIsLost()) return null;
  return (
    <Alert color="yellow" title="The server does not answer" icon={<Loader size="xs" color="currentColor" />}>
      Your inputs are kept, and the page goes on when it is back. Check that Gridhull is still running.
    </Alert>
  );
}

const pageLink = (path: string, title: string): ReactNode => (
  <Anchor component={Link} to={path} inherit c="inherit" underline="always">
    {title}
  </Anchor>
);

/** Left to itself, the browser would open a dropped file in place of the dashboard. */
function StrayFile(): ReactNode {
  const { key } = useLocation();
  const [dropped, setDropped] = useState<{ name: string; key: string }>();
  useEffect(() => {
    const notice = (event: DragEvent): void => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      setDropped(event.defaultPrevented ? undefined : { name: file.name, key });
      event.preventDefault();
    };
    const allow = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      // Listeners run in the order of their adding, and the page's own must have the file first.
      removeEventListener('drop', notice);
      addEventListener('drop', notice);
    };
    addEventListener('dragover', allow);
    return () => {
      removeEventListener('dragover', allow);
      removeEventListener('drop', notice);
    };
  }, [key]);
  if (dropped?.key !== key) return null;
  return (
    <Alert
      color="yellow"
      title={`${dropped.name} was not read`}
      withCloseButton
      closeButtonLabel="Dismiss"
      onClose={() => setDropped(undefined)}
    >
      Load, PV and prices go under {pageLink('/forecasts', 'Forecasts')}, a URDB rate in the box under{' '}
      {pageLink('/tariffs', 'Tariffs')}, and generators into a new fleet under {pageLink('/fleets', 'Fleets')}
      .
    </Alert>
  );
}

/** What concerns every page. It floats above dialogs too. */
export function Notices(): ReactNode {
  return (
    <Affix position={{ bottom: 12, left: 12 }} zIndex={500} maw="min(420px, 100vw - 24px)">
      <Stack gap="xs" className="notices">
        <StrayFile />
        <ServerLost />
      </Stack>
    </Affix>
  );
}
