import type { Study } from '@gridhull/contracts';
import { Button, Modal, Stack } from '@mantine/core';
import { IconBookmark } from '@tabler/icons-react';
import { type FormEvent, type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useSaveStudy } from '../api';
import { faultsOf, Form, FormFaults, TextField } from '../forms';

export function SaveButton({ name, study }: { name: string; study: Study | undefined }): ReactNode {
  const [entry, setEntry] = useState<{ name: string; study: Study }>();
  const { mutate, isPending, error, reset } = useSaveStudy();
  const navigate = useNavigate();
  const open = (): void => {
    reset();
    setEntry(study && { name, study });
  };
  const save = (event: FormEvent): void => {
    event.preventDefault();
    if (entry) mutate(entry, { onSuccess: ({ id }) => void navigate(`/studies/${id}`) });
  };
  return (
    <>
      <Button disabled={!study} leftSection={<IconBookmark size={16} />} onClick={open}>
        Save
      </Button>
      <Modal opened={entry !== undefined} onClose={() => setEntry(undefined)} title="Save this study">
        <Form value={entry} onChange={setEntry} faults={faultsOf(error)}>
          <Stack component="form" onSubmit={save}>
            <TextField
              path="name"
              label="Name"
              data-autofocus
              description="It keeps its own copy of the forecasts, and gets an address of its own."
            />
            <FormFaults title="The study was not saved" />
            <Button type="submit" loading={isPending} ml="auto">
              Save study
            </Button>
          </Stack>
        </Form>
      </Modal>
    </>
  );
}
