import type { StoredItem } from '@gridhull/contracts';
import { Button, Group, Modal, Stack } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { faultsOf, Form, FormFaults, TextField } from '../forms';

interface StoreButtonProps {
  noun: string;
  /** What would be stored: the button shows a tick for as long as it stays the same. */
  value: unknown;
  stored?: StoredItem[];
  onStore: (item: { id?: string; name: string }) => Promise<unknown>;
}

/** Asks for a name. One that is taken replaces that item, and the dialog says so first. */
export function StoreButton({ noun, value, stored = [], onStore }: StoreButtonProps): ReactNode {
  const [opened, setOpened] = useState(false);
  const [draft, setDraft] = useState<{ name?: string }>({});
  const [kept, setKept] = useState<unknown>(null);
  const { mutate, isPending, error, reset } = useMutation({ mutationFn: onStore });
  const name = draft.name?.trim() ?? '';
  const namesake = stored.find((item) => item.name === name);
  const close = (): void => {
    reset();
    setOpened(false);
  };
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    const onSuccess = (): void => {
      setKept(value);
      close();
    };
    mutate({ id: namesake?.id, name }, { onSuccess });
  };
  return (
    <>
      <Button
        size="xs"
        variant="default"
        leftSection={kept === value && <IconCheck size={14} />}
        onClick={() => setOpened(true)}
      >
        {kept === value ? 'Stored' : `Store ${noun}`}
      </Button>
      <Modal opened={opened} onClose={close} title={`Store this ${noun}`}>
        <Form value={draft} onChange={setDraft} faults={faultsOf(error)}>
          <Stack component="form" onSubmit={submit}>
            <TextField
              path="name"
              label="Name"
              description={namesake && `This replaces the stored ${noun} of that name.`}
              inputWrapperOrder={['label', 'input', 'description', 'error']}
              data-autofocus
            />
            <FormFaults title="It was not stored" />
            <Group justify="flex-end" gap="xs">
              <Button variant="default" onClick={close}>
                Cancel
              </Button>
              <Button type="submit" loading={isPending}>
                {namesake ? 'Replace' : 'Store'}
              </Button>
            </Group>
          </Stack>
        </Form>
      </Modal>
    </>
  );
}
