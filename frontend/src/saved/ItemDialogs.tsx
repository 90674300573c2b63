import type { StoredItem } from '@gridhull/contracts';
import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { type Collection, useRemove, useRename } from '../api';
import { faultsOf, Form, TextField } from '../forms';
import { ErrorState } from '../states';

interface DialogProps {
  collection: Collection;
  item: StoredItem;
  onClose: () => void;
}

const AFTER_DELETING: Record<Collection, string> = {
  forecasts:
    'Saved studies keep their results, and their own copy of its numbers unless it is a home of a portfolio.',
  tariffs: 'Saved studies keep their own copy of its prices.',
  fleets: 'Studies keep their own copy of its generators.',
  batteries: 'Studies keep their own copy of it.',
  studies: 'The forecasts and the tariff that it used stay.',
};

export function RenameDialog({ collection, item, onClose }: DialogProps): ReactNode {
  const [draft, setDraft] = useState<{ name?: string }>({ name: item.name });
  const { mutate, isPending, error } = useRename(collection);
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    mutate({ id: item.id, name: draft.name ?? '' }, { onSuccess: onClose });
  };
  return (
    <Modal opened onClose={onClose} title="Rename">
      <Form
        value={draft}
        onChange={setDraft}
        faults={faultsOf(error).map((fault) => ({ ...fault, field: 'name' }))}
      >
        <Stack component="form" onSubmit={submit}>
          <TextField
            path="name"
            label="Name"
            data-autofocus
            onFocus={(event) => event.currentTarget.select()}
          />
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button type="submit" loading={isPending}>
              Rename
            </Button>
          </Group>
        </Stack>
      </Form>
    </Modal>
  );
}

export function DeleteDialog({ collection, item, onClose }: DialogProps): ReactNode {
  const { mutate, isPending, error } = useRemove(collection);
  return (
    <Modal opened onClose={onClose} title="Delete for good?">
      <Stack>
        <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
          <b>{item.name}</b> will be deleted, and cannot be brought back. {AFTER_DELETING[collection]}
        </Text>
        {error && <ErrorState title="It was not deleted" error={error} />}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" data-autofocus onClick={onClose}>
            Cancel
          </Button>
          <Button color="red.9" loading={isPending} onClick={() => mutate(item.id, { onSuccess: onClose })}>
            Delete
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
