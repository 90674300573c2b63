import { Box, Group, Paper, Text, Title } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { type ReactNode, useMemo, useState } from 'react';
import {
  Area,
  CartesianGrid,
  ComposedChart,
  Tooltip,
  useActiveTooltipLabel,
  usePlotArea,
  useXAxisScale,
  XAxis,
  YAxis,
} from 'recharts';
import { formatRange, formatSpan, stepStart } from '../format';
import { CHART_MARGIN, GRID_LINES, horizontalAxis, verticalAxis } from './axes';
import { EdgeTarget, Samples } from './BandMarks';
import { Legend, Swatch } from './Legend';
import { coveringTicks, timeTicks } from './ticks';
import {
  type ChartSpec,
  ends,
  type Ordinate,
  reach,
  type StepRange,
  type Timeline,
  type Trace,
} from './traces';

interface Row {
  time: number;
  ordinates: Ordinate[];
}

/** Two rows a run. The second is a millisecond early, so that the row nearest the pointer is of the run under it. */
const rowsOf = (traces: Trace[], { grid, runs }: Timeline): Row[] =>
  runs.flatMap((run) => {
    const pairs = traces.map((trace) => ends(trace, run));
    return [0, 1].map((side) => ({
      time: stepStart(grid, run[side]) - side,
      ordinates: pairs.map((pair) => pair[side]),
    }));
  });

/** Traces with one label, such as the two sides of a stack, are listed and hidden as one. */
const namedOnce = (traces: Trace[]): Trace[] =>
  traces.filter(({ label }, index) => traces.findIndex((other) => other.label === label) === index);

const readOut = (trace: Trace): Trace =>
  trace.shape === 'band' && trace.layer ? { ...trace, shape: 'steps', values: trace.layer } : trace;

function useActiveRun({ grid, runs }: Timeline): StepRange | undefined {
  const time = useActiveTooltipLabel();
  return time === undefined ? undefined : runs.find(([, to]) => Number(time) < stepStart(grid, to));
}

function Cursor(timeline: Timeline): ReactNode {
  const [run, scale, area] = [useActiveRun(timeline), useXAxisScale(), usePlotArea()];
  if (!run || !scale || !area) return null;
  const [left, right] = run.map((step) => scale(stepStart(timeline.grid, step)) ?? 0);
  return (
    <rect
      x={left}
      y={area.y}
      width={Math.max(1.5, right - left)}
      height={area.height}
      fill="var(--chart-ink)"
      opacity={0.14}
    />
  );
}

function Readout({ traces, unit, ...timeline }: Timeline & Pick<ChartSpec, 'traces' | 'unit'>): ReactNode {
  const run = useActiveRun(timeline);
  if (!run) return null;
  return (
    <Paper withBorder shadow="sm" px="xs" py={6} role="status">
      <Text size="xs" fw={600}>
        {formatSpan(timeline.grid, ...run)}
      </Text>
      {namedOnce(traces).map((trace) => {
        const spans = traces
          .filter(({ label }) => label === trace.label)
          .flatMap((part) => reach(readOut(part), run) ?? []);
        return (
          <Group key={trace.label} gap={6} wrap="nowrap">
            <Swatch entry={trace} />
            <Text size="xs" c="dimmed">
              {trace.label}
            </Text>
            <Text size="xs" ml="auto" pl="xs">
              {spans.length > 0
                ? `${formatRange(Math.min(...spans), Math.max(...spans))} ${unit}`
                : 'no value'}
            </Text>
          </Group>
        );
      })}
    </Paper>
  );
}

/** One chart of a `TimeCharts` column. */
export function TimeChart({
  chart,
  grid,
  runs,
  cursorId,
}: Timeline & { chart: ChartSpec; cursorId: string }): ReactNode {
  const { ref, width } = useElementSize();
  const [hidden, setHidden] = useState<string[]>([]);
  const { title, quantity, unit, height = 200 } = chart;
  const traces = useMemo(
    () => chart.traces.filter(({ label }) => !hidden.includes(label)),
    [chart.traces, hidden],
  );
  const rows = useMemo(() => rowsOf(traces, { grid, runs }), [traces, grid, runs]);
  const [start, end] = [rows[0].time, rows[rows.length - 1].time + 1];
  const times = useMemo(
    () => timeTicks(start, end, grid.timeZone, Math.max(4, Math.floor(width / 85))),
    [start, end, grid.timeZone, width],
  );
  const drawn = rows.flatMap(({ ordinates }) => ordinates.flat()).filter((value) => value !== null);
  for (const trace of chart.scaledWith ?? [])
    drawn.push(...(reach(trace, [runs[0][0], runs[runs.length - 1][1]]) ?? []));
  // A band is read by its width, which an axis from zero can flatten.
  const isFlat = drawn.every((value) => Math.abs(value - drawn[0]) <= 1e-9 * Math.abs(value));
  if (isFlat || traces.every(({ shape }) => shape !== 'band')) drawn.push(0);
  const levels = coveringTicks(Math.min(...drawn), Math.max(...drawn), height / 32);
  const band = traces[0] === chart.traces[0] && traces[0].shape === 'band' ? traces[0] : undefined;
  const toggle = (label: string): void =>
    setHidden(hidden.includes(label) ? hidden.filter((other) => other !== label) : [...hidden, label]);

  return (
    <Box
      component="figure"
      aria-label={title}
      m={0}
      miw={0}
      ref={ref}
      display="flex"
      style={{ flexDirection: 'column' }}
    >
      <Group justify="space-between" gap="0 16px" mb={4}>
        <Title order={2} size="h3">
          {title}
        </Title>
        <Legend entries={namedOnce(chart.traces)} hidden={hidden} onToggle={toggle} />
      </Group>
      {chart.note && (
        <Text size="xs" c="dimmed">
          {chart.note}
        </Text>
      )}
      <Box h={height} mt="auto" style={{ contain: 'inline-size' }}>
        {width > 0 && (
          <ComposedChart
            width={width}
            height={height}
            data={rows}
            margin={CHART_MARGIN}
            syncId={cursorId}
            aria-label={`${title}: the arrow keys move the cursor`}
          >
            <CartesianGrid {...GRID_LINES} vertical={false} />
            <XAxis
              {...horizontalAxis(grid.anyDay ? 'Time of day' : `Time (${grid.timeZone})`)}
              dataKey="time"
              domain={[start, end]}
              ticks={[...times.keys()]}
              tickFormatter={(time: number) => times.get(time) ?? ''}
            />
            <YAxis
              {...verticalAxis(`${quantity} (${unit})`)}
              domain={[levels[0], levels[levels.length - 1]]}
              ticks={levels}
              allowDataOverflow={false}
            />
            {band && chart.samples && <Samples band={band} samples={chart.samples} grid={grid} runs={runs} />}
            {traces.map((trace, index) => (
              <Area
                key={`${index} ${trace.label}`}
                dataKey={(row: Row) => row.ordinates[index]}
                type="linear"
                stroke={trace.color}
                fill={trace.color}
                activeDot={false}
                pointerEvents="none"
                isAnimationActive={false}
                {...(trace.shape === 'band'
                  ? {
                      fillOpacity: trace.layer ? 0.75 : chart.samples ? 0.06 : 0.22,
                      strokeWidth: trace.layer ? 0 : 0.75,
                      strokeOpacity: chart.samples ? 1 : 0.5,
                    }
                  : {
                      fillOpacity: trace.filled ? 0.2 : 0,
                      strokeWidth: runs.length > 200 || trace.filled ? 1.25 : 1.8,
                      strokeDasharray: trace.dashed ? '5 3' : undefined,
                    })}
              />
            ))}
            <Cursor grid={grid} runs={runs} />
            {band && (
              <EdgeTarget band={band} marked={chart.marked} onEdge={chart.onEdge} grid={grid} runs={runs} />
            )}
            <Tooltip
              cursor={false}
              isAnimationActive={false}
              filterNull={false}
              position={{ y: 0 }}
              offset={24}
              content={<Readout grid={grid} runs={runs} traces={traces} unit={unit} />}
            />
          </ComposedChart>
        )}
      </Box>
    </Box>
  );
}
