import type { PortfolioResult } from '@gridhull/contracts';
import { Card, Select, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type ChartSpec, COLORS, SERIES_COLORS, TimeCharts } from '../charts';
import { dayOfStep, stepsOfDay } from '../compare/day-steps';
import { formatQuantity, formatSpan, formatStep, stepStart } from '../format';
import { standouts, tariffLabels } from './verdict';

/** The first few are those that differ most. */
const TARIFF_COLORS = [0, 2, 4, 5, 3, 1].map((index) => SERIES_COLORS[index]);
export const tariffColor = (tariff: number): string => TARIFF_COLORS[tariff % TARIFF_COLORS.length];

const DAY_MINUTES = 24 * 60;
/** In a longer window the daily swings would hide each other. */
const MOST_DAYS = 15;

const highestOfEvery = (run: number, values: number[]): number[] =>
  Array.from({ length: Math.ceil(values.length / run) }, (_, index) =>
    Math.max(...values.slice(index * run, (index + 1) * run)),
  );

/** The homes' summed load under each tariff, on the day of a peak and over the whole window. */
export function LoadShapes({ result }: { result: PortfolioResult }): ReactNode {
  const { tariffs, demand, stepMinutes, timeZone } = result;
  const steps = demand.netImport.length;
  const labels = tariffLabels(result);
  const shapes = [
    { ...demand, label: 'Without batteries', color: COLORS.demand, filled: true, dashed: true },
    ...tariffs.map(({ shape }, index) => ({
      ...shape,
      label: labels[index],
      color: tariffColor(index),
      filled: false,
      dashed: index >= TARIFF_COLORS.length,
    })),
  ];
  const [chosen, choose] = useState(standouts(result).peakiest + 1);
  const { peak, peakStep } = shapes[chosen];
  const day = dayOfStep(result, peakStep);
  const [from, to] = stepsOfDay({ ...result, steps }, day);
  const run = steps * stepMinutes > MOST_DAYS * DAY_MINUTES ? Math.ceil(DAY_MINUTES / stepMinutes) : 1;
  const chart = (title: string, note: string, first: number, end: number, every = 1): ChartSpec => ({
    title,
    note,
    quantity: 'Net import',
    unit: 'kW',
    height: 260,
    traces: shapes.map(({ netImport, label, color, filled, dashed }) => ({
      shape: 'steps',
      label,
      color,
      filled,
      dashed,
      values: highestOfEvery(every, netImport.slice(first, end)),
    })),
    rings: shapes.map(({ label, peakStep: step }) => ({ label, step: Math.floor((step - first) / every) })),
  });
  const drawn = run > 1 ? `, as the highest of every ${formatStep(run * stepMinutes)}` : '';
  const when = `${shapes[chosen].label} peaks at ${formatQuantity(peak, 'kW')}, ${formatSpan(result, peakStep, peakStep + 1)}.`;
  return (
    <Card component="section" aria-label="Summed load">
      <Stack>
        <TimeCharts
          grid={{ start: result.start, stepMinutes: run * stepMinutes, timeZone }}
          charts={[
            chart(
              'Summed load',
              `All homes' imports less their exports${drawn}. A ring marks each peak.`,
              0,
              steps,
              run,
            ),
          ]}
        />
        <Select
          label="Show the day of the peak of"
          maw={360}
          data={shapes.map(({ label }, index) => ({ value: String(index), label }))}
          value={String(chosen)}
          onChange={(index) => choose(Number(index))}
          allowDeselect={false}
        />
        <TimeCharts
          grid={{ start: new Date(stepStart(result, from)).toISOString(), stepMinutes, timeZone }}
          charts={[chart('The day of the peak', when, from, to)]}
        />
      </Stack>
    </Card>
  );
}
