import type { GeneratorInput } from '@gridhull/contracts';
import { ActionIcon, TextInput, type TextInputProps } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { NumberBox, useFault, useValue } from '../forms';

interface CellProps {
  path: string;
  /** For screen readers and for links to a fault; the eye has the column's heading. */
  label: string;
  placeholder?: string;
  disabled?: boolean;
}

/** A limit that changes by step is kept until a number is typed over it. */
export function NumberCell({ path, label, placeholder, disabled }: CellProps): ReactNode {
  const [value, set] = useValue<GeneratorInput['max']>(path);
  return (
    <NumberBox
      {...useFault(path, label)}
      size="xs"
      aria-label={label}
      disabled={disabled}
      placeholder={typeof value === 'object' ? 'By step' : placeholder}
      value={typeof value === 'number' ? value : undefined}
      onChange={set}
    />
  );
}

export function TextCell({
  path,
  label,
  ...props
}: CellProps & Pick<TextInputProps, 'type' | 'autoFocus' | 'onFocus'>): ReactNode {
  const [value = '', set] = useValue<string>(path);
  const shown = props.type === 'datetime-local' && value.length === 10 ? `${value}T00:00` : value;
  return (
    <TextInput
      {...props}
      {...useFault(path, label)}
      size="xs"
      aria-label={label}
      value={shown}
      onChange={(event) => set(event.currentTarget.value)}
    />
  );
}

export function RowButton({
  icon: RowIcon,
  label,
  onClick,
}: {
  icon: Icon;
  label: string;
  onClick: () => void;
}): ReactNode {
  return (
    <ActionIcon variant="subtle" color="gray" size={30} aria-label={label} title={label} onClick={onClick}>
      <RowIcon size={16} />
    </ActionIcon>
  );
}
