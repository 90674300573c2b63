import type { HullEdge } from '@gridhull/contracts';
import { Button, Card, Group, Select, Text, Title } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { TimeCharts } from '../charts';
import { formatFixed, largest } from '../format';
import { Figures } from '../studies/Figures';
import { PagedTable } from '../studies/PagedTable';
import { reserveChart, stackChart } from './fleet-charts';
import {
  byNeed,
  decimalsIn,
  figuresOf,
  generatorColumns,
  generatorRow,
  shortStepName,
  type SolvedDispatch,
} from './readiness';

const headed = (titles: string[]): { title: string; numeric: boolean }[] =>
  titles.map((title, column) => ({ title, numeric: column > 0 }));

function StepTable({ solved: { result } }: { solved: SolvedDispatch }): ReactNode {
  const [chosen, choose] = useState<string | null>(null);
  const { schedule, reserve, unit } = result;
  const index = chosen !== null && Number(chosen) < schedule.generators.length ? Number(chosen) : undefined;
  const { up, down } = index === undefined ? reserve.generation : reserve.generators[index];
  const output = index === undefined ? schedule.generation : schedule.generators[index].output;
  const decimals = decimalsIn(result, Math.max(largest(output), largest(up)));
  return (
    <PagedTable
      title="Capacity by step"
      columns={headed(['Time', ...['Scheduled', 'Up', 'Down'].map((title) => `${title} (${unit})`)])}
      count={output.length}
      row={(step) => [
        shortStepName(result, step),
        ...[output, up, down].map((values) => formatFixed(values[step], decimals)),
      ]}
    >
      <Select
        aria-label="Capacity of"
        placeholder="Whole fleet"
        maw={260}
        searchable
        clearable
        clearButtonProps={{ 'aria-label': 'Show the whole fleet' }}
        data={schedule.generators.map(({ name }, value) => ({ value: String(value), label: name }))}
        value={index === undefined ? null : chosen}
        onChange={choose}
      />
    </PagedTable>
  );
}

export function ReadyPanel({
  solved,
  explain,
}: {
  solved: SolvedDispatch;
  explain: (edge: HullEdge) => void;
}): ReactNode {
  const { result } = solved;
  const { ready, ranges } = figuresOf(solved);
  const { widestBand } = result;
  const [order, charts] = useMemo(
    () => [byNeed(result), [reserveChart(result), stackChart(result)]],
    [result],
  );
  return (
    <>
      <Figures figures={ready} />
      <Card>
        <Group justify="space-between" gap="8px 24px">
          {ranges.map(({ label, value, unit }) => (
            <div key={label} role="group" aria-label={label}>
              <Text size="xs" fw={600} c="dimmed">
                {label}
              </Text>
              <Text size="sm">
                <b>{value}</b> {unit}
              </Text>
            </div>
          ))}
        </Group>
      </Card>
      {widestBand && (
        <Card component="section" aria-label="What drives the widest band">
          <Group justify="space-between" gap="xs" mb={4}>
            <Title order={2} size="h3">
              What drives the widest band
            </Title>
            <Button
              size="compact-sm"
              variant="light"
              onClick={() =>
                explain({ quantity: 'generation', edge: 'upper', step: widestBand.step, generator: 0 })
              }
            >
              Show it in the charts
            </Button>
          </Group>
          <Text size="sm">{widestBand.cause}</Text>
        </Card>
      )}
      <Card>
        <TimeCharts grid={result} charts={charts} />
      </Card>
      <PagedTable
        title="Capacity by generator"
        description="The most that any step needs above and below the schedule. The steepest ramp is the worst case: demand crosses its whole band in one step."
        columns={headed(generatorColumns(result.unit))}
        count={order.length}
        row={(rank) => generatorRow(solved, order[rank])}
      />
      <StepTable solved={solved} />
    </>
  );
}
