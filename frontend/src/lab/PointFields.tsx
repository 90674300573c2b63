import { SimpleGrid, Slider, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { formatNumber, formatRange } from '../format';
import { NumberBox } from '../forms';
import { chord, finite, roundIn } from './geometry';
import type { Scene } from './RegionCharts';

const SLIDER_STEPS = 200;

interface PointFieldsProps {
  scene: Scene;
  /** The axes of the chart; the other parameters get sliders. */
  axes: number[];
  point: number[];
  onPoint: (point: number[]) => void;
}

export function PointFields({
  scene: { result, names, middle, reach },
  axes,
  point,
  onPoint,
}: PointFieldsProps): ReactNode {
  // A field that is being retyped stays empty until the point moves.
  const [emptied, setEmptied] = useState<{ point: number[]; axis: number }>();
  return (
    <SimpleGrid
      type="container"
      cols={{ base: Math.min(2, names.length), '560px': Math.min(4, Math.max(2, names.length)) }}
      mt="xs"
    >
      {names.map((name, axis) => {
        const span = finite(chord(result.parameterSet, point, axis), middle[axis], reach);
        const { from, to } = span;
        return (
          <Stack key={name} gap={6}>
            <NumberBox
              label={name}
              value={emptied?.point === point && emptied.axis === axis ? undefined : point[axis]}
              onChange={(value) =>
                value === undefined ? setEmptied({ point, axis }) : onPoint(point.with(axis, value))
              }
              onBlur={() => setEmptied(undefined)}
            />
            {!axes.includes(axis) && to > from && (
              <>
                <Slider
                  thumbLabel={`Slice at ${name}`}
                  thumbValueText={formatNumber(point[axis])}
                  label={null}
                  max={SLIDER_STEPS}
                  value={Math.round((SLIDER_STEPS * (point[axis] - from)) / (to - from))}
                  onChange={(step) =>
                    onPoint(point.with(axis, roundIn(span, from + ((to - from) * step) / SLIDER_STEPS)))
                  }
                />
                <Text size="xs" c="dimmed">
                  {formatRange(from, to)}
                  {span.clipped && ', clipped from an unbounded range'}
                </Text>
              </>
            )}
          </Stack>
        );
      })}
    </SimpleGrid>
  );
}
