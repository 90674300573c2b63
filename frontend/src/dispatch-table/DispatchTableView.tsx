import type { DispatchTableResult } from '@gridhull/contracts';
import { Card, Group, Text, Title } from '@mantine/core';
import { memo, type ReactNode, useState } from 'react';
import { SERIES_COLORS } from '../charts';
import { Legend } from '../charts/Legend';
import { pathThrough, Plane } from '../charts/Plane';
import { coveringTicks } from '../charts/ticks';
import {
  decimalsFor,
  formatFixed,
  formatNumber,
  formatQuantity,
  formatRange,
  largest,
  per,
  significant,
  withUnit,
} from '../format';
import { NumberBox } from '../forms';
import { Warnings } from '../states';
import { Figures } from '../studies/Figures';
import { PagedTable } from '../studies/PagedTable';

/** Along the straight line between the two rows around a demand that the table covers. */
function outputsAt({ rows }: DispatchTableResult, demand: number): number[] {
  const next = rows.findIndex((row) => row.demand >= demand);
  if (next === 0) return rows[0].outputs;
  const [below, above] = [rows[next - 1], rows[next]];
  const share = (demand - below.demand) / (above.demand - below.demand);
  return below.outputs.map((output, index) => output + share * (above.outputs[index] - output));
}

const colorOf = (index: number): string => SERIES_COLORS[index % SERIES_COLORS.length];
const isDashed = (index: number): boolean => Math.floor(index / SERIES_COLORS.length) % 2 === 1;

export const DispatchTableView = memo(function DispatchTableView({
  result,
}: {
  result: DispatchTableResult;
}): ReactNode {
  const { rows, generators, unit, currency, error } = result;
  const [from, to] = [rows[0].demand, rows[rows.length - 1].demand];
  const [asked, setAsked] = useState<{ demand?: number }>();
  const demand = asked ? asked.demand : significant((from + to) / 2, 12);
  const covered = demand !== undefined && demand >= from && demand <= to;
  const outputs = covered ? outputsAt(result, demand) : [];
  const top = coveringTicks(0, largest(rows[rows.length - 1].outputs), 8).at(-1) ?? 1;
  // Enough decimals that rounding is small beside the error.
  const decimals = Math.max(decimalsFor(to), Math.min(decimalsFor(error, 2), decimalsFor(to, 9)));
  const power = (value: number): string => formatFixed(value, decimals);
  const [marginalDecimals, costDecimals] = (['marginalCost', 'cost'] as const).map((column) =>
    decimalsFor(largest(rows.map((row) => row[column])), 5),
  );
  return (
    <>
      <Warnings warnings={result.warnings} />
      <Figures
        figures={[
          { label: 'Demand covered', value: formatRange(from, to), unit },
          {
            label: 'Error at most',
            value: formatNumber(error, 3),
            unit,
            note: 'In any output, between two rows',
          },
          { label: 'Rows', value: formatFixed(rows.length, 0), note: 'Each is an optimal dispatch' },
        ]}
      />
      <Card>
        <Title order={2} size="h3">
          Outputs against demand
        </Title>
        <Legend
          entries={generators.map((label, index) => ({
            label,
            shape: 'line',
            color: colorOf(index),
            dashed: isDashed(index),
          }))}
        />
        {to > from && (
          <Plane
            label="Outputs against demand"
            x={{ title: `Demand (${unit})`, from, to }}
            y={{ title: `Output (${unit})`, from: 0, to: top }}
            height={320}
            onPoint={([at]) => setAsked({ demand: Math.min(to, Math.max(from, significant(at, 4))) })}
          >
            {(project) => (
              <g fill="none" strokeLinejoin="round">
                {generators.map((_, index) => (
                  <path
                    key={index}
                    d={pathThrough(
                      rows.map((row) => [row.demand, row.outputs[index]]),
                      project,
                    )}
                    stroke={colorOf(index)}
                    strokeWidth={2.5}
                    strokeDasharray={isDashed(index) ? '6 3' : undefined}
                  />
                ))}
                {covered && (
                  <path
                    d={pathThrough(
                      [0, top].map((level) => [demand, level]),
                      project,
                    )}
                    stroke="var(--chart-ink)"
                    strokeDasharray="3 3"
                  />
                )}
              </g>
            )}
          </Plane>
        )}
        <Group role="group" aria-label="Dispatch at a demand" align="flex-end" gap="4px 20px" mt="xs">
          <NumberBox
            label={`Demand (${unit})`}
            w={170}
            value={demand}
            onChange={(value) => setAsked({ demand: value })}
            error={demand !== undefined && !covered && `Enter ${formatRange(from, to)} ${unit}`}
          />
          {outputs.map((output, index) => (
            <Text key={index} size="sm" pb={6}>
              {generators[index]}:{' '}
              <b>
                {power(output)} {unit}
              </b>
            </Text>
          ))}
        </Group>
      </Card>
      <PagedTable
        title="Dispatch table"
        description={`Between two rows, every output follows the straight line, to within ${formatQuantity(error, unit, 3)}.`}
        columns={[
          ...['Demand', ...generators].map((name) => withUnit(name, unit)),
          withUnit('Marginal cost', per(currency, `${unit}h`)),
          withUnit('Cost', per(currency, 'h')),
        ].map((title) => ({ title, numeric: true }))}
        count={rows.length}
        row={(index) => [
          ...[rows[index].demand, ...rows[index].outputs].map(power),
          formatFixed(rows[index].marginalCost, marginalDecimals),
          formatFixed(rows[index].cost, costDecimals),
        ]}
      />
    </>
  );
});
