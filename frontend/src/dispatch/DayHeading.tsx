import type { DispatchResult } from '@gridhull/contracts';
import { Button, Group, Title } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { addDays } from '../format';
import { useValue } from '../forms';
import { daysOf } from './readiness';

/** Moves the window of the enclosing `Form`. */
function DayButtons(): ReactNode {
  const [[start, setStart], [end, setEnd]] = [
    useValue<string>('window.start'),
    useValue<string>('window.end'),
  ];
  const shift = (days: number): void => {
    if (!start || !end) return;
    setStart(addDays(start.slice(0, 10), days) + start.slice(10));
    setEnd(addDays(end.slice(0, 10), days) + end.slice(10));
  };
  return (
    <Button.Group>
      <Button
        size="xs"
        variant="default"
        leftSection={<IconChevronLeft size={14} />}
        onClick={() => shift(-1)}
      >
        Previous day
      </Button>
      <Button
        size="xs"
        variant="default"
        rightSection={<IconChevronRight size={14} />}
        onClick={() => shift(1)}
      >
        Next day
      </Button>
    </Button.Group>
  );
}

export function DayHeading({ result, canMove }: { result: DispatchResult; canMove: boolean }): ReactNode {
  return (
    <Group justify="space-between" gap="xs">
      <Title order={2}>{daysOf(result)}</Title>
      {canMove && <DayButtons />}
    </Group>
  );
}
