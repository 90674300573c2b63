import type { Vertices } from '@gridhull/contracts';
import { memo, type ReactNode } from 'react';
import { COLORS, SERIES_COLORS } from './colors';
import { pathThrough, type Projection } from './Plane';

const FILLS = [...SERIES_COLORS, COLORS.battery, COLORS.pv];
const INK = 'var(--chart-ink)';

/** One path for each colour, however many regions there are. An empty shape keeps its colour's turn. */
export const RegionShapes = memo(function RegionShapes({
  shapes,
  project,
}: {
  shapes: Vertices[];
  project: Projection;
}): ReactNode {
  return FILLS.map((fill, turn) => (
    <path
      key={fill}
      d={shapes
        .filter((shape, index) => index % FILLS.length === turn && shape.length > 0)
        .map((shape) => `${pathThrough(shape, project)}Z`)
        .join('')}
      fill={fill}
      fillOpacity={0.45}
      stroke="var(--mantine-color-body)"
      strokeWidth={shapes.length > 200 ? 0.4 : 1}
    />
  ));
});

export function Outline({ shape = [], project }: { shape?: Vertices; project: Projection }): ReactNode {
  if (shape.length === 0) return null;
  return (
    <path
      d={`${pathThrough(shape, project)}Z`}
      fill="none"
      stroke={INK}
      strokeWidth={2}
      strokeLinejoin="round"
    />
  );
}

export function PointMark({ at: [cx, cy] }: { at: [number, number] }): ReactNode {
  return <circle cx={cx} cy={cy} r={6} fill="var(--mantine-color-body)" stroke={INK} strokeWidth={2.5} />;
}
