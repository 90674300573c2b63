import { Box, Group, Text, Title } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { memo, type ReactNode, useMemo, useState } from 'react';
import { decimalsFor, stepStart, withUnit } from '../format';
import { Area } from './Area';
import { plotArea } from './axes';
import { EdgeTarget, Samples } from './BandMarks';
import { COLORS } from './colors';
import { Frame } from './Frame';
import { Legend } from './Legend';
import { dashesOf, toldApart } from './patterns';
import { coveringTicks, timeTicks } from './ticks';
import { TimeCursor } from './TimeCursor';
import { type Pixels, tracePaths } from './trace-paths';
import { type ChartSpec, ends, namedOnce, reach, type StepRange, type Timeline, type Trace } from './traces';

interface TraceShapeProps {
  trace: Trace;
  runs: StepRange[];
  pixels: Pixels;
  /** Whether samples show through a band. */
  sampled: boolean;
}

function TraceShape({ trace, runs, pixels, sampled }: TraceShapeProps): ReactNode {
  const { line, fill } = tracePaths(trace, runs, pixels);
  const { opacity, ...stroke } =
    trace.shape === 'band'
      ? {
          opacity: trace.layer ? 0.75 : sampled ? 0.06 : 0.22,
          strokeWidth: trace.layer ? 0 : 0.75,
          strokeOpacity: sampled ? 1 : 0.5,
        }
      : {
          opacity: trace.filled ? 0.2 : 0,
          strokeWidth: runs.length > 200 || trace.filled ? 1.25 : 1.8,
          strokeDasharray: trace.filled && !trace.dashed ? undefined : dashesOf(trace),
        };
  return (
    <g pointerEvents="none">
      {opacity > 0 && <Area outline={fill} color={trace.color} opacity={opacity} pattern={trace.pattern} />}
      {stroke.strokeWidth > 0 && <path d={line} fill="none" stroke={trace.color} {...stroke} />}
    </g>
  );
}

/** The ticks of the vertical axis, which cover all that is drawn of the steps in `range`. */
function levelsOf(traces: Trace[], scaledWith: Trace[], range: StepRange, count: number): number[] {
  const [first] = range;
  const drawn = [
    ...traces.flatMap((trace) => ends(trace, [first, first + 1]).flat()),
    ...[...traces, ...scaledWith].flatMap((trace) => reach(trace, range)),
  ].filter((value) => value !== null);
  // A band is read by its width, which an axis from zero can flatten.
  const isFlat = drawn.every((value) => Math.abs(value - drawn[0]) <= 1e-9 * Math.abs(value));
  if (isFlat || traces.every(({ shape }) => shape !== 'band')) drawn.push(0);
  return coveringTicks(Math.min(...drawn), Math.max(...drawn), count);
}

/** One chart of a `TimeCharts` column. */
export const TimeChart = memo(function TimeChart({
  chart,
  grid,
  runs,
  shaded,
}: Timeline & { chart: ChartSpec; shaded?: StepRange }): ReactNode {
  const { ref, width } = useElementSize();
  const [hidden, setHidden] = useState<string[]>([]);
  const { title, quantity, unit, height = 200 } = chart;
  const listed = toldApart(chart.traces);
  const traces = listed.filter(({ label }) => !hidden.includes(label));
  const [first, end] = [runs[0][0], runs[runs.length - 1][1]];
  const [from, to] = [stepStart(grid, first), stepStart(grid, end)];
  const times = useMemo(
    () => timeTicks(from, to, grid.timeZone, Math.max(4, Math.floor(width / 85))),
    [from, to, grid.timeZone, width],
  );
  const levels = levelsOf(traces, chart.scaledWith ?? [], [first, end], height / 32);
  const [bottom, top] = [levels[0], levels[levels.length - 1]];
  const area = plotArea(width, height);
  const pixels: Pixels = {
    area,
    x: (step) => area.x + (area.width * (step - first)) / (end - first),
    y: (value) => area.y + (area.height * (top - (value ?? 0))) / (top - bottom),
  };
  const band = traces[0] === listed[0] && traces[0].shape === 'band' ? traces[0] : undefined;
  const shade = shaded?.map((step) => pixels.x(Math.min(end, Math.max(first, step))));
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
        <Legend entries={namedOnce(listed)} hidden={hidden} onToggle={toggle} />
      </Group>
      {chart.note && (
        <Text size="xs" c="dimmed">
          {chart.note}
        </Text>
      )}
      <Box h={height} mt="auto" style={{ contain: 'inline-size' }}>
        {width > 0 && (
          <TimeCursor
            title={title}
            traces={traces}
            unit={unit}
            grid={grid}
            runs={runs}
            decimals={decimalsFor(top - bottom)}
            pixels={pixels}
          >
            <Frame
              width={width}
              height={height}
              x={{
                title: grid.anyDay ? 'Time of day' : `Time (${grid.timeZone})`,
                from,
                to,
                ticks: [...times.keys()],
                labels: [...times.values()],
              }}
              y={{ title: withUnit(quantity, unit), from: bottom, to: top, ticks: levels }}
            >
              {shade && (
                <rect
                  x={shade[0]}
                  width={shade[1] - shade[0]}
                  y={area.y}
                  height={area.height}
                  fill={COLORS.load}
                  opacity={0.07}
                  pointerEvents="none"
                />
              )}
              {band && chart.samples && (
                <Samples band={band} samples={chart.samples} runs={runs} pixels={pixels} />
              )}
              {traces.map((trace, index) => (
                <TraceShape
                  key={index}
                  trace={trace}
                  runs={runs}
                  pixels={pixels}
                  sampled={chart.samples !== undefined}
                />
              ))}
              {chart.rings?.map(({ label, step }) => {
                const trace = traces.find((other) => other.label === label);
                if (trace?.shape !== 'steps' || step < first || step >= end) return null;
                const [cx, cy] = [pixels.x(step + 0.5), pixels.y(trace.values[step])];
                return (
                  <circle
                    key={label}
                    cx={cx}
                    cy={cy}
                    r={6}
                    fill="none"
                    stroke={trace.color}
                    strokeWidth={2}
                    pointerEvents="none"
                  />
                );
              })}
              {band && (
                <EdgeTarget
                  band={band}
                  marked={chart.marked}
                  onEdge={chart.onEdge}
                  runs={runs}
                  pixels={pixels}
                />
              )}
            </Frame>
          </TimeCursor>
        )}
      </Box>
    </Box>
  );
});
