import type { Fault } from '@gridhull/contracts';
import { Button, Card, Group, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { IconQuestionMark } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { browserZone } from '../format';
import { useValue, ZoneField } from '../forms';
import { CHOICE_LABELS } from './ReadOptionFields';

const MOST_BUTTONS = 16;

export const QUESTIONS: Record<string, string | undefined> = {
  column: 'Which column do you want?',
  timeZone: 'Which time zone is the site in?',
  unit: 'Which unit are the values in?',
  dateOrder: 'How are the dates written?',
  stamps: 'Does a time mark the start or the end of its step?',
};

/** Asks for a read option that the file leaves open, and sets it in the enclosing `Form`. */
export function Question({ fault: { field = '', message, choices = [] } }: { fault: Fault }): ReactNode {
  const [, answer] = useValue<string>(field);
  const isZone = field === 'timeZone';
  const offered = [...new Set(isZone ? [...choices, browserZone(), 'UTC'] : choices)];
  return (
    <Card
      component="section"
      aria-label={QUESTIONS[field]}
      bd="1px solid var(--mantine-primary-color-filled)"
    >
      <Stack gap="sm">
        <Group gap="sm" wrap="nowrap">
          <ThemeIcon radius="xl">
            <IconQuestionMark size={18} />
          </ThemeIcon>
          <Title order={2}>{QUESTIONS[field]}</Title>
        </Group>
        <Text size="sm" c="dimmed">
          {message.charAt(0).toUpperCase() + message.slice(1)}
        </Text>
        <Group gap="xs" align="flex-end">
          {isZone && <ZoneField path="timeZone" label="Find the zone" />}
          {offered.length <= MOST_BUTTONS &&
            offered.map((choice) => (
              <Button key={choice} variant="light" maw="100%" onClick={() => answer(choice)}>
                {CHOICE_LABELS[field]?.[choice] ?? choice}
              </Button>
            ))}
        </Group>
      </Stack>
    </Card>
  );
}
