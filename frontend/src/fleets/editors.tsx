import { type NewBattery, type NewFleet, POWER_UNITS } from '@gridhull/contracts';
import { convertBattery, convertFleet } from '@gridhull/dispatch';
import { Button, Group, Modal, Stack } from '@mantine/core';
import type { UseMutationResult } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { type Storing, useStoreBattery, useStoreFleet } from '../api';
import { faultsOf, FieldGrid, Form, FormFaults, SelectField, TextField } from '../forms';
import { BatteryNumbers } from '../studies/BatteryFields';
import { DraftStore } from '../studies/drafts';
import { FleetTable } from './FleetTable';
import { useFleetImport } from './useFleetImport';

/** The edits in the open dialog, which a reload brings back. */
export const openEdits = new DraftStore<Storing<NewFleet | NewBattery>>('gridhull.draft.fleet-editor');

interface EditorProps<Item> {
  initial: Storing<Item>;
  onClose: () => void;
}

interface DialogProps<Item> extends EditorProps<Item> {
  noun: string;
  size: number;
  draft: Storing<Item>;
  onChange: (draft: Storing<Item>) => void;
  store: UseMutationResult<unknown, Error, Storing<Item>>;
  children: ReactNode;
}

/** Once there are edits, only its buttons close it, so that a stray click loses nothing. */
function EditDialog<Item extends NewFleet | NewBattery>({
  noun,
  size,
  initial,
  draft,
  onChange,
  store,
  onClose,
  children,
}: DialogProps<Item>): ReactNode {
  const isUntouched = draft === initial && draft !== openEdits.read().draft;
  useEffect(() => {
    if (!isUntouched) openEdits.edit(draft);
  }, [draft, isUntouched]);
  return (
    <Modal
      opened
      onClose={onClose}
      closeOnClickOutside={isUntouched}
      closeOnEscape={isUntouched}
      size={size}
      title={`${initial.id ? 'Edit' : 'New'} ${noun}`}
    >
      <Form value={draft} onChange={onChange} faults={store.variables === draft ? faultsOf(store.error) : []}>
        <Stack gap="sm">
          <FieldGrid>
            <TextField path="name" label="Name" data-autofocus />
            <SelectField path="unit" label="Unit of power" data={POWER_UNITS} />
          </FieldGrid>
          {children}
          <FormFaults title="It was not saved" />
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button loading={store.isPending} onClick={() => store.mutate(draft, { onSuccess: onClose })}>
              Save
            </Button>
          </Group>
        </Stack>
      </Form>
    </Modal>
  );
}

export function FleetEditor(props: EditorProps<NewFleet>): ReactNode {
  const [draft, setDraft] = useState(props.initial);
  const file = useFleetImport(draft.unit, (generators) => setDraft((last) => ({ ...last, generators })));
  const change = (next: Storing<NewFleet>): void =>
    setDraft(
      next.unit === draft.unit
        ? next
        : { ...next, generators: convertFleet(next.generators, draft.unit, next.unit) },
    );
  return (
    <EditDialog {...props} noun="fleet" size={1280} draft={draft} onChange={change} store={useStoreFleet()}>
      <Group>{file.button}</Group>
      {file.outcome}
      <FleetTable unit={draft.unit} />
    </EditDialog>
  );
}

export function BatteryEditor(props: EditorProps<NewBattery>): ReactNode {
  const [draft, setDraft] = useState(props.initial);
  const change = (next: Storing<NewBattery>): void =>
    setDraft(
      next.unit === draft.unit
        ? next
        : { ...next, battery: convertBattery(next.battery, draft.unit, next.unit) },
    );
  return (
    <EditDialog
      {...props}
      noun="battery"
      size={520}
      draft={draft}
      onChange={change}
      store={useStoreBattery()}
    >
      <BatteryNumbers site="grid" unit={draft.unit} />
    </EditDialog>
  );
}
