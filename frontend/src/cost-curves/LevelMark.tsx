import type { ReactNode } from 'react';
import { COLORS } from '../charts';
import { formatNumber } from '../format';
import { pathThrough, type PlaneAxis, type Projection } from '../charts/Plane';

interface LevelMarkProps {
  x: PlaneAxis;
  level: number;
  /** Values of the parameter to point out on the level. */
  marks: number[];
  project: Projection;
}

export function LevelMark({ x, level, marks, project }: LevelMarkProps): ReactNode {
  return (
    <g fill={COLORS.threshold}>
      <path
        d={pathThrough(
          [x.from, x.to].map((at) => [at, level]),
          project,
        )}
        stroke={COLORS.threshold}
        strokeWidth={2}
        strokeDasharray="6 4"
      />
      {marks.map((at, index) => (
        <g key={index} transform={`translate(${project([at, level]).join(' ')})`}>
          <path d="M0 -7L7 0L0 7L-7 0Z" />
          <text
            y={-12}
            textAnchor="middle"
            fontSize={12}
            fontWeight={600}
            stroke="var(--mantine-color-body)"
            strokeWidth={3}
            paintOrder="stroke"
          >
            {formatNumber(at, 5)}
          </text>
        </g>
      ))}
    </g>
  );
}
