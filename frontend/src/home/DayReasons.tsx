import type { ExplainedStretch, HomeScheduleResult } from '@gridhull/contracts';
import { ACTION_NAMES, clockSpan, explainSchedule, priceRange } from '@gridhull/studies/portable';
import { Box, Button, Card, Group, Text, Title } from '@mantine/core';
import {
  IconBattery,
  IconBattery2,
  IconBattery4,
  IconHome,
  IconPlug,
  IconSun,
  IconUpload,
} from '@tabler/icons-react';
import { type ReactNode, useMemo, useState } from 'react';
import { formatQuantity, per, withMinusSigns } from '../format';
import classes from './day-reasons.module.css';
import { useRested } from '../studies/use-rested';

const ICONS = {
  'charges-from-grid': IconPlug,
  'stores-surplus': IconSun,
  'supplies-home': IconHome,
  exports: IconUpload,
  'waits-full': IconBattery4,
  'waits-empty': IconBattery,
  waits: IconBattery2,
};

/** A day with more stretches starts folded, so that the charts stay within reach. */
const MOST_SHOWN = 12;

function Stretch({ stretch, result }: { stretch: ExplainedStretch; result: HomeScheduleResult }): ReactNode {
  const { action, energy, stored, why } = stretch;
  const Icon = ICONS[action];
  const side = action === 'exports' || action === 'stores-surplus' ? 'export' : 'import';
  const amount = action !== 'waits-empty' && formatQuantity(energy || stored, energy ? 'kWh' : 'kWh held', 3);
  return (
    <li className={classes.stretch} data-idle={energy === 0 || undefined}>
      <Text size="sm" className={classes.time}>
        {clockSpan(result, stretch)}
      </Text>
      <Box>
        <Group gap={6} wrap="nowrap">
          <Icon size={16} aria-hidden className={classes.icon} />
          <Text size="sm" fw={600}>
            {ACTION_NAMES[action]}
          </Text>
        </Group>
        <Text size="xs" c="dimmed">
          {amount && `${amount} · `}
          {side} {withMinusSigns(priceRange(stretch[`${side}Price`]))} {per(result.currency, 'kWh')}
        </Text>
      </Box>
      <Text size="sm" className={classes.why}>
        {withMinusSigns(why)}
      </Text>
    </li>
  );
}

interface DayReasonsProps {
  title: string;
  result: HomeScheduleResult;
  day: { from: number; to: number };
  /** Chooses the day, where there are several. */
  picker?: ReactNode;
}

/** One day of a schedule as stretches, each with the reason for what the battery does in it. */
export function DayReasons({ title, result: latest, day: { from, to }, picker }: DayReasonsProps): ReactNode {
  const result = useRested(latest);
  const stretches = useMemo(() => explainSchedule(result, { from, to }), [result, from, to]);
  const [unfolded, setUnfolded] = useState(false);
  return (
    <Card
      component="section"
      aria-label={title}
      aria-busy={result !== latest}
      opacity={result === latest ? undefined : 0.45}
    >
      <Group justify="space-between" gap="xs" mb="xs">
        <Title order={2} size="h3">
          {title}
        </Title>
        {picker}
      </Group>
      <ol className={classes.stretches}>
        {stretches.slice(0, unfolded ? undefined : MOST_SHOWN).map((stretch) => (
          <Stretch key={stretch.from} stretch={stretch} result={result} />
        ))}
      </ol>
      {stretches.length > MOST_SHOWN && (
        <Button variant="subtle" size="compact-sm" mt="xs" onClick={() => setUnfolded(!unfolded)}>
          {unfolded ? 'Show fewer' : `Show all ${stretches.length} stretches`}
        </Button>
      )}
    </Card>
  );
}
