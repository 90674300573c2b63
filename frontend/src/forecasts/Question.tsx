import type { Fault } from '@gridhull/contracts';
import { Button, Card, Group, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { IconQuestionMark } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useForecasts } from '../api';
import { browserZone } from '../format';
import { SelectField, useValue, ZoneField } from '../forms';
import { CHOICE_LABELS, optionValue } from './ReadOptionFields';

const MOST_BUTTONS = 16;

export const QUESTIONS: Record<string, string | undefined> = {
  column: 'Which column do you want?',
  timeZone: 'Which time zone is the site in?',
  unit: 'Which unit are the values in?',
  dateOrder: 'How are the dates written?',
  stamps: 'Does a time mark the start or the end of its step?',
  year: 'On which year should it be placed?',
  cumulative: 'Are these readings of a meter that counts up?',
  decimal: 'Which is the decimal mark?',
  sheet: 'Which sheet or list do you want?',
};

export const SITE_ZONE: Fault = {
  field: 'timeZone',
  message:
    "The file's times have offsets, so they are read right either way. With a zone, plots and studies use the site's own days in place of UTC.",
};

function answersTo(field: string, choices: string[]): string[] {
  if (field === 'timeZone') return [...choices, browserZone(), 'UTC'];
  if (choices.length > 0) return choices;
  const year = new Date().getFullYear();
  return field === 'year' ? [year - 1, year, year + 1].map(String) : Object.keys(CHOICE_LABELS[field] ?? {});
}

/** Asks for a read option that the file leaves open, and sets it in the enclosing `Form`. */
export function Question({ fault: { field = '', message, choices = [] } }: { fault: Fault }): ReactNode {
  const [, answer] = useValue<ReturnType<typeof optionValue>>(field);
  const isZone = field === 'timeZone';
  const { data: stored = [] } = useForecasts();
  // A site's files tend to come one after another.
  const lastZone = stored.flatMap(({ timeZone }) => timeZone ?? []).slice(0, 1);
  const offered = [...new Set(answersTo(field, isZone ? [...choices, ...lastZone] : choices))];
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
          {offered.length > MOST_BUTTONS && (
            <SelectField path={field} label="Find it" data={offered} searchable />
          )}
          {offered.length <= MOST_BUTTONS &&
            offered.map((choice) => (
              <Button
                key={choice}
                variant="light"
                maw="100%"
                onClick={() => answer(optionValue(field, choice))}
              >
                {CHOICE_LABELS[field]?.[choice] ?? choice}
              </Button>
            ))}
        </Group>
      </Stack>
    </Card>
  );
}
