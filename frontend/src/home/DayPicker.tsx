import { ActionIcon, Group, NativeSelect } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface DayPickerProps {
  dates: string[];
  index: number;
  onChange: (index: number) => void;
}

export function DayPicker({ dates, index, onChange }: DayPickerProps): ReactNode {
  const arrow = (label: string, next: number, icon: ReactNode): ReactNode => (
    <ActionIcon
      variant="default"
      size="input-xs"
      aria-label={label}
      disabled={dates[next] === undefined}
      onClick={() => onChange(next)}
    >
      {icon}
    </ActionIcon>
  );
  return (
    <Group gap={4} wrap="nowrap">
      {arrow('Explain the day before', index - 1, <IconChevronLeft size={16} />)}
      <NativeSelect
        size="xs"
        aria-label="Day explained"
        data={dates}
        value={dates[index]}
        onChange={(event) => onChange(event.currentTarget.selectedIndex)}
      />
      {arrow('Explain the day after', index + 1, <IconChevronRight size={16} />)}
    </Group>
  );
}
