import { Alert, Anchor } from '@mantine/core';
import { type ReactNode, useSyncExternalStore } from 'react';
import type { DraftStore } from './drafts';

/** Says where a page's inputs were replaced, or will not survive a reload. */
export function DraftNotes<Draft>({ store }: { store: DraftStore<Draft> }): ReactNode {
  const { replaced, volatile } = useSyncExternalStore(store.subscribe, store.read);
  return (
    <>
      {replaced && (
        <Alert role="status" py="xs">
          This study has replaced the inputs that you had here.{' '}
          <Anchor component="button" inherit underline="always" onClick={() => store.edit(replaced)}>
            Bring them back
          </Anchor>
        </Alert>
      )}
      {volatile && (
        <Alert color="yellow">
          The browser has no room for these inputs, so save the study before you reload.
        </Alert>
      )}
    </>
  );
}
