import { ActionIcon, Input, Textarea } from '@mantine/core';
import { IconChevronUp, IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { ListEntry, useFault, useValue } from '../forms';
import { TariffEditor } from '../tariffs/TariffEditor';

interface TariffEntryProps {
  path: string;
  title: string;
  open: boolean;
  onToggle: () => void;
  onRemove: () => void;
}

/** A tariff by its name, which opens to be edited in place. The stored tariff it came from stays as it is. */
export function TariffEntry({ path, title, open, onToggle, onRemove }: TariffEntryProps): ReactNode {
  const { id, error } = useFault(path, title);
  const [name = '', setName] = useValue<string>(`${path}.name`);
  const nameFault = useFault(`${path}.name`, 'Tariff name');
  const toggle = (
    <ActionIcon
      variant="subtle"
      color="gray"
      aria-label={`Edit ${title.toLowerCase()}`}
      aria-expanded={open}
      onClick={onToggle}
    >
      {open ? <IconChevronUp size={16} /> : <IconPencil size={16} />}
    </ActionIcon>
  );
  return (
    <ListEntry title={title} onRemove={onRemove} actions={toggle}>
      {/* A utility's rates often differ only at the end of a long name. */}
      <Textarea
        {...nameFault}
        autosize
        label="Tariff name"
        value={name}
        onChange={(event) => setName(event.currentTarget.value.replaceAll('\n', '') || undefined)}
      />
      {error && (
        <Input.Error id={id} tabIndex={-1}>
          {error}
          {!open && '. Edit the tariff to see where.'}
        </Input.Error>
      )}
      {open && <TariffEditor path={path} />}
    </ListEntry>
  );
}
