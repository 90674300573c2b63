import type { StudyWindow } from '@gridhull/contracts';
import { ActionIcon, Box, Input, Text, TextInput } from '@mantine/core';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { memo, type ReactNode, useState } from 'react';
import { addDays, daysBetween } from '../format';
import { FormSection, NumberBox, NumberField, TextField, useFault, useValue, ZoneField } from '../forms';

/** The window as a first day and a length, so that the next day is one change away. */
function DayFields(): ReactNode {
  const [start = '', setStart] = useValue<string>('window.start');
  const [end = '', setEnd] = useValue<string>('window.end');
  // While one field is empty the window has no length, and this stands in for it.
  const [lastDays, setLastDays] = useState<number | undefined>(1);
  const days = Number.isFinite(daysBetween(start, end)) ? daysBetween(start, end) : lastDays;
  const set = (first: string, length: number | undefined): void => {
    setLastDays(length);
    setStart(first || undefined);
    setEnd(length === undefined ? undefined : addDays(first, length));
  };
  return (
    <>
      <TextInput
        {...useFault('window.start', 'First day')}
        type="date"
        max="9999-12-31"
        label="First day"
        value={start}
        onChange={(event) => set(event.currentTarget.value, days)}
      />
      <NumberBox
        {...useFault('window.end', 'Days')}
        label="Days"
        allowDecimal={false}
        allowNegative={false}
        value={days}
        onChange={(length) => set(start, length)}
      />
    </>
  );
}

const holdsList = (series: unknown): boolean =>
  Array.isArray(series) || (typeof series === 'object' && Object.values(series ?? {}).some(holdsList));

/** The copy of a saved study holds plain lists, which fit any days of the same length. */
function UndatedNote(): ReactNode {
  const [[load], [firstHomesLoad]] = [useValue('load'), useValue('homes.0.load')];
  if (!holdsList(load ?? firstHomesLoad)) return null;
  return (
    <Text size="xs" c="dimmed">
      The load is kept in the study as numbers without dates, so other days get the same numbers. Choose a
      stored forecast to follow the calendar.
    </Text>
  );
}

export const WindowSection = memo(function WindowSection({
  action,
}: {
  /** In place of the arrows that move the window by a day. */
  action?: ReactNode;
}): ReactNode {
  const [window, setWindow] = useValue<StudyWindow>('window');
  const { id, error } = useFault('window', 'When');
  const hasTimes = [window?.start, window?.end].some((edge) => edge?.includes(':'));
  const shift = (days: number): void => {
    if (!window?.start || !window.end) return;
    const [start, end] = [window.start, window.end].map(
      (edge) => addDays(edge.slice(0, 10), days) + edge.slice(10),
    );
    setWindow({ ...window, start, end });
  };
  const arrows = (
    <ActionIcon.Group>
      <ActionIcon variant="default" aria-label="A day earlier" title="Previous day" onClick={() => shift(-1)}>
        <IconChevronLeft size={16} />
      </ActionIcon>
      <ActionIcon variant="default" aria-label="A day later" title="Next day" onClick={() => shift(1)}>
        <IconChevronRight size={16} />
      </ActionIcon>
    </ActionIcon.Group>
  );
  return (
    <FormSection title="When" action={action ?? arrows}>
      <Box display="grid" style={{ gridTemplateColumns: hasTimes ? '1fr 1fr' : '5fr 3fr', gap: 10 }}>
        {hasTimes ? (
          <>
            <TextField path="window.start" label="Start" placeholder="2026-01-05 12:00" />
            <TextField path="window.end" label="End" placeholder="2026-01-06 12:00" />
          </>
        ) : (
          <DayFields />
        )}
        <ZoneField path="window.timeZone" />
        <NumberField path="window.stepMinutes" label="Step" unit="minutes" />
      </Box>
      <UndatedNote />
      {error && (
        <Input.Error id={id} tabIndex={-1}>
          {error}
        </Input.Error>
      )}
    </FormSection>
  );
});
