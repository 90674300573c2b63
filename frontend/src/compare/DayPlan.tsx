import type { TariffComparisonStudy, TariffOutcome } from '@gridhull/contracts';
import { ActionIcon, Group, Modal, Stack, Text, TextInput } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { type ReactNode, useMemo } from 'react';
import { TimeCharts } from '../charts';
import { formatQuantity, formatSpan, stepStart } from '../format';
import { powerChart, priceChart, storedChart } from '../home/home-charts';
import { ErrorState, LoadingState } from '../states';
import { type SolvedOf, useStudyRun } from '../studies/useStudyRun';
import { dayOfStep, stepsOfDay } from './day-steps';
import { NO_QUESTIONS } from './questions';
import { TariffSelect } from './TariffSelect';

type Comparison = SolvedOf<TariffComparisonStudy>;

export interface DayChoice {
  /** Its place in the study. */
  tariff: number;
  day: string;
}

interface DayChartsProps extends Comparison {
  plan: NonNullable<TariffOutcome['plan']> & { load: number[] };
  from: number;
  to: number;
}

function DayCharts({ study, result, plan, from, to }: DayChartsProps): ReactNode {
  const { stepMinutes, timeZone, currency } = result;
  const day = Object.fromEntries(
    Object.entries(plan).map(([name, values]) => [name, values.slice(from, to)]),
  ) as typeof plan;
  const energy = (power: number[]): string =>
    formatQuantity((power.reduce((a, b) => a + b, 0) * stepMinutes) / 60, 'kWh', 3);
  const battery = from === 0 ? study.battery : { initialEnergy: plan.stored[from - 1] };
  return (
    <>
      <Text size="sm" role="status">
        {formatSpan(result, from, to)}: {energy(day.import)} bought and {energy(day.export)} sold.
      </Text>
      <TimeCharts
        grid={{ start: new Date(stepStart(result, from)).toISOString(), stepMinutes, timeZone }}
        charts={[
          powerChart(day),
          priceChart(day, currency),
          ...(result.hasBattery ? [storedChart(day, battery ?? {})] : []),
        ]}
      />
    </>
  );
}

interface DayPlanProps extends Comparison {
  /** Undefined while the dialog is closed. */
  choice: DayChoice | undefined;
  onChoose: (choice: DayChoice | undefined) => void;
}

function ChosenDay({ study, result, choice, onChoose }: DayPlanProps & { choice: DayChoice }): ReactNode {
  // A saved comparison holds no plans, so the chosen tariff's is made again.
  const alone = useMemo(
    () =>
      result.load
        ? undefined
        : { ...study, ...NO_QUESTIONS, tariffs: [study.tariffs[choice.tariff]], includePlans: true },
    [study, result, choice.tariff],
  );
  const run = useStudyRun(alone);
  const again = run.status === 'done' ? run.solved?.result : undefined;
  const [load, plan] = alone
    ? [again?.load, again?.tariffs[0].plan]
    : [result.load, result.tariffs[choice.tariff].plan];
  const [from, to] = stepsOfDay(result, choice.day);
  const goTo = (step: number): void => onChoose({ ...choice, day: dayOfStep(result, step) });
  const error = run.failure ?? run.faults.at(0)?.message;
  return (
    <Stack gap="sm">
      <Group align="flex-end" gap="xs">
        <TariffSelect
          label="Tariff"
          result={result}
          value={choice.tariff}
          onChange={(tariff) => onChoose({ ...choice, tariff })}
        />
        <TextInput
          type="date"
          label="Day"
          min={dayOfStep(result, 0)}
          max={dayOfStep(result, result.steps - 1)}
          value={choice.day}
          onChange={(event) => onChoose({ ...choice, day: event.currentTarget.value })}
        />
        <ActionIcon.Group>
          <ActionIcon
            variant="default"
            size="input-sm"
            aria-label="The day before"
            onClick={() => goTo(Math.max(0, from - 1))}
          >
            <IconChevronLeft size={16} />
          </ActionIcon>
          <ActionIcon
            variant="default"
            size="input-sm"
            aria-label="The day after"
            data-autofocus
            onClick={() => goTo(Math.min(to, result.steps - 1))}
          >
            <IconChevronRight size={16} />
          </ActionIcon>
        </ActionIcon.Group>
      </Group>
      {load && plan ? (
        <DayCharts study={study} result={result} plan={{ ...plan, load }} from={from} to={to} />
      ) : error ? (
        <ErrorState title="The plan could not be made" error={error} onRetry={run.retry} />
      ) : (
        <LoadingState label="Planning" />
      )}
    </Stack>
  );
}

export function DayPlan({ choice, ...props }: DayPlanProps): ReactNode {
  const isPhone = useMediaQuery('(max-width: 36em)');
  const opened = choice !== undefined && choice.tariff < props.result.tariffs.length;
  return (
    <Modal
      opened={opened}
      onClose={() => props.onChoose(undefined)}
      title="A day's plan"
      size={900}
      fullScreen={isPhone}
      transitionProps={{ exitDuration: 0 }}
    >
      {opened && <ChosenDay {...props} choice={choice} />}
    </Modal>
  );
}
