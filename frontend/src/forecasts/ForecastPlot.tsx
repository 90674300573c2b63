import type { ForecastKind, TimeSeries } from '@gridhull/contracts';
import { SegmentedControl, Stack } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { type ChartSpec, COLORS, TimeCharts, type Trace } from '../charts';
import { largest, stepStart } from '../format';
import { KINDS } from './kinds';

const KW_IN_MW = 1000;
/** Few enough to see the shape of a day, and so a wrong zone or unit. */
const FEW_DAYS = 3;

type Span = 'all' | 'first' | 'last';
const SPANS: { value: Span; label: string }[] = [
  { value: 'all', label: 'Whole span' },
  { value: 'first', label: `First ${FEW_DAYS} days` },
  { value: 'last', label: `Last ${FEW_DAYS} days` },
];

/** Past a few megawatts a series is a grid's, not a home's. */
export const isGridSized = ({ unit, values }: TimeSeries): boolean =>
  unit === 'kW' && largest(values) >= 5 * KW_IN_MW;

/** With what was measured in each step, where that is to be drawn too. */
type Plotted = TimeSeries & { actual?: TimeSeries['values'] };

const partOf = (series: Plotted, from: number, steps: number): Plotted => ({
  ...series,
  start: new Date(stepStart(series, from)).toISOString(),
  values: series.values.slice(from, from + steps),
  lower: series.lower?.slice(from, from + steps),
  upper: series.upper?.slice(from, from + steps),
  actual: series.actual?.slice(from, from + steps),
});

function chartOf(series: Plotted, kind: ForecastKind, inMegawatts: boolean): ChartSpec {
  const { title, quantity, color } = KINDS[kind];
  const [unit, size] = inMegawatts ? ['MW', KW_IN_MW] : [series.unit, 1];
  const inUnit = (values: TimeSeries['values']): TimeSeries['values'] =>
    values.map((value) => value && value / size);
  const { values, lower, upper, actual } = series;
  const measured: Trace[] = actual
    ? [{ shape: 'steps', label: 'Actual', color: COLORS.actual, values: inUnit(actual) }]
    : [];
  const band: Trace[] =
    lower && upper
      ? [{ shape: 'band', label: 'Band', color, lower: inUnit(lower), upper: inUnit(upper) }]
      : [];
  return {
    title,
    quantity,
    unit,
    height: 260,
    traces: [...band, { shape: 'steps', label: title, color, values: inUnit(values) }, ...measured],
  };
}

interface ForecastPlotProps {
  series: Plotted;
  kind: ForecastKind;
  timeZone?: string;
}

export function ForecastPlot({ series, kind, timeZone = 'UTC' }: ForecastPlotProps): ReactNode {
  const [span, setSpan] = useState<Span>('all');
  const few = Math.ceil((FEW_DAYS * 24 * 60) / series.stepMinutes);
  const isLong = series.values.length > 3 * few;
  const shown = useMemo(() => {
    if (!isLong || span === 'all') return series;
    return partOf(series, span === 'first' ? 0 : series.values.length - few, few);
  }, [series, span, few, isLong]);
  const grid = useMemo(
    () => ({ start: shown.start, stepMinutes: shown.stepMinutes, timeZone }),
    [shown, timeZone],
  );
  const charts = useMemo(() => [chartOf(shown, kind, isGridSized(series))], [shown, kind, series]);
  return (
    <Stack gap="xs">
      {isLong && (
        <SegmentedControl
          aria-label="Span shown"
          size="xs"
          w="fit-content"
          data={SPANS}
          value={span}
          onChange={setSpan}
        />
      )}
      <TimeCharts grid={grid} charts={charts} />
    </Stack>
  );
}
