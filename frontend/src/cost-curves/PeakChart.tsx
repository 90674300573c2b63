import type { CostCurveResult, PeakCurve } from '@gridhull/contracts';
import { costAt } from '@gridhull/studies/portable';
import { Card, Text, Title } from '@mantine/core';
import { memo, type ReactNode, useMemo } from 'react';
import { COLORS } from '../charts';
import { Legend } from '../charts/Legend';
import { coveringTicks } from '../charts/ticks';
import { formatQuantity, largest } from '../format';
import { curvePoints } from './cost-field';
import { peakWords } from './curve-answers';
import { LevelMark } from './LevelMark';
import type { Parameter } from './parameters';
import { pathThrough, Plane, type PlaneAxis, type Projection } from '../charts/Plane';

interface PeakChartProps {
  result: CostCurveResult;
  curve: PeakCurve;
  limit?: number;
  parameter: Parameter;
  x: PlaneAxis;
  point: number[];
  onPoint: (point: number[]) => void;
}

const Line = memo(function Line({ points, project }: { points: number[][]; project: Projection }): ReactNode {
  return (
    <path
      d={pathThrough(points, project)}
      fill="none"
      stroke={COLORS.grid}
      strokeWidth={3}
      strokeLinejoin="round"
    />
  );
});

export function PeakChart({ result, curve, limit, parameter, x, point, onPoint }: PeakChartProps): ReactNode {
  const { formulas, points, most } = useMemo(() => {
    // A peak's formula has the form of a cost's, and is evaluated as one.
    const formulas = {
      ...result,
      regions: curve.pieces.map(({ vertices, peak }) => ({ vertices, cost: peak, plan: [] })),
    };
    const points = curvePoints(formulas);
    return { formulas, points, most: largest(points.map(([, peak]) => peak)) };
  }, [result, curve]);
  const ticks = coveringTicks(0, Math.max(most, limit ?? 0), 8);
  const peak = costAt(formulas, point);
  const { holdsFrom = null } = curve;
  return (
    <Card component="section" aria-label="Peak import">
      <Title order={2} size="h3">
        Peak import
      </Title>
      <Text size="sm" my={4}>
        <b>{formatQuantity(peak, 'kW', 3)}</b> at the point.{' '}
        {limit !== undefined && peakWords(holdsFrom, limit, x.from, parameter)}
      </Text>
      <Legend
        entries={[
          { label: 'Highest import of the cheapest plan', shape: 'line', color: COLORS.grid },
          ...(limit === undefined
            ? []
            : [{ label: 'Limit', shape: 'line' as const, color: COLORS.threshold, dashed: true }]),
        ]}
      />
      <Plane
        label={`Peak import over ${x.title}`}
        x={x}
        y={{ title: 'Peak import (kW)', from: 0, to: ticks[ticks.length - 1] }}
        height={240}
        onPoint={([at]) => onPoint([at])}
      >
        {(project) => {
          const [cx, cy] = project([point[0], peak]);
          return (
            <>
              <Line points={points} project={project} />
              {limit !== undefined && (
                <LevelMark
                  x={x}
                  level={limit}
                  marks={holdsFrom !== null && holdsFrom > x.from ? [holdsFrom] : []}
                  project={project}
                />
              )}
              <circle
                cx={cx}
                cy={cy}
                r={6}
                fill="var(--mantine-color-body)"
                stroke={COLORS.load}
                strokeWidth={2.5}
              />
            </>
          );
        }}
      </Plane>
    </Card>
  );
}
