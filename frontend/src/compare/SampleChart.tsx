import { Box, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { COLORS } from '../charts';
import { Legend } from '../charts/Legend';
import { pathThrough, Plane } from '../charts/Plane';
import { PointMark } from '../charts/RegionShapes';
import { coveringTicks } from '../charts/ticks';
import { LevelMark } from '../cost-curves/LevelMark';

interface SampleChartProps {
  xTitle: string;
  yTitle: string;
  /** What the samples are of. */
  name: string;
  /** In rising order. */
  samples: { x: number; y: number; words: string }[];
  /** The sample that is described until the pointer picks another. */
  first: number;
  level: { name: string; value: number; marks: number[] };
}

/** Solved points against a level. The line between them only guides the eye. */
export function SampleChart({ xTitle, yTitle, name, samples, first, level }: SampleChartProps): ReactNode {
  const [pointed, setPointed] = useState<number>();
  const near = pointed ?? first;
  const shown = samples.reduce((a, b) => (Math.abs(b.x - near) < Math.abs(a.x - near) ? b : a));
  const values = [level.value, ...samples.map(({ y }) => y)];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = 0.06 * (most - least);
  const ticks = coveringTicks(least - margin, most + margin, 6);
  const across = coveringTicks(samples[0].x, samples[samples.length - 1].x, 12);
  const x = { title: xTitle, from: across[0], to: across[across.length - 1] };
  const points = samples.map((sample) => [sample.x, sample.y]);
  return (
    <Box onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setPointed(undefined)}>
      <Group justify="space-between" gap="0 16px">
        <Legend
          entries={[
            { label: name, shape: 'dot', color: COLORS.cost },
            { label: level.name, shape: 'line', color: COLORS.threshold, dashed: true },
          ]}
        />
        <Text size="xs">{shown.words}</Text>
      </Group>
      <Plane
        label={`${yTitle} against ${xTitle}. ${samples.map(({ words }) => words).join('; ')}`}
        x={x}
        y={{ title: yTitle, from: ticks[0], to: ticks[ticks.length - 1] }}
        height={220}
        onPoint={([at]) => setPointed(at)}
      >
        {(project) => (
          <>
            <path d={pathThrough(points, project)} fill="none" stroke={COLORS.cost} strokeWidth={1.5} />
            {points.map(project).map(([cx, cy], index) => (
              <circle key={index} cx={cx} cy={cy} r={4} fill={COLORS.cost} />
            ))}
            <LevelMark x={x} level={level.value} marks={level.marks} project={project} />
            {!level.marks.includes(shown.x) && <PointMark at={project([shown.x, shown.y])} />}
          </>
        )}
      </Plane>
    </Box>
  );
}
