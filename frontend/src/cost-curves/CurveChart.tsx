import type { CostCurveResult, CostRegion } from '@gridhull/contracts';
import { costAt } from '@gridhull/studies/portable';
import { memo, type ReactNode } from 'react';
import { COLORS } from '../charts';
import { Legend } from '../charts/Legend';
import { PointMark } from '../charts/RegionShapes';
import { coveringTicks } from '../charts/ticks';
import { costIn, curvePoints } from './cost-field';
import { LevelMark } from './LevelMark';
import { pathThrough, Plane, type PlaneAxis, type Projection } from '../charts/Plane';

export interface CostChartProps {
  result: CostCurveResult;
  axes: PlaneAxis[];
  costTitle: string;
  /** The least and the most cost. */
  range: [number, number];
  point: number[];
  /** The region that holds the point. */
  region: CostRegion;
  onPoint: (point: number[]) => void;
}

const INK = 'var(--chart-ink)';
const FAINT = 'var(--mantine-color-dimmed)';

/** More breakpoints than this would run together, and are not drawn. */
const MOST_BREAKPOINTS = 200;

const Curve = memo(function Curve({
  result,
  floor,
  project,
}: {
  result: CostCurveResult;
  floor: number;
  project: Projection;
}): ReactNode {
  const marked = result.regions.length > MOST_BREAKPOINTS ? [] : result.regions.slice(1);
  const breakpoints = marked.map((region) => {
    const [[at]] = region.vertices;
    return pathThrough(
      [
        [at, floor],
        [at, costIn(result, region, [at])],
      ],
      project,
    );
  });
  return (
    <g fill="none">
      <path
        d={breakpoints.join('')}
        stroke={FAINT}
        strokeDasharray="3 3"
        opacity={breakpoints.length > 30 ? 0.3 : 0.7}
      />
      <path
        d={pathThrough(curvePoints(result), project)}
        stroke={COLORS.cost}
        strokeWidth={3}
        strokeLinejoin="round"
      />
      {result.directSolves.map(({ at, cost }, index) => {
        const [x, y] = project([at[0], cost]);
        return <circle key={index} cx={x} cy={y} r={2.5} fill={INK} />;
      })}
    </g>
  );
});

/** The cost against one parameter, as in Fig. 3 of Wei et al. */
export function CurveChart({
  result,
  axes,
  costTitle,
  range,
  point,
  region,
  onPoint,
}: CostChartProps): ReactNode {
  const { breakEven } = result;
  const level = breakEven?.level ?? range[0];
  const ticks = coveringTicks(Math.min(range[0], level), Math.max(range[1], level), 8);
  const y = { title: costTitle, from: ticks[0], to: ticks[ticks.length - 1] };
  const [[left], [right]] = region.vertices;
  return (
    <>
      <Legend
        entries={[
          { label: 'Cost by the formulas', shape: 'line', color: COLORS.cost },
          { label: 'Direct solves', shape: 'dot', color: INK },
          ...(result.regions.length > MOST_BREAKPOINTS
            ? []
            : [{ label: 'Breakpoints', shape: 'line' as const, color: FAINT, dashed: true }]),
          ...(breakEven
            ? [
                {
                  label: `Level of ${breakEven.name}`,
                  shape: 'line' as const,
                  color: COLORS.threshold,
                  dashed: true,
                },
              ]
            : []),
          { label: 'Region of the point', shape: 'band', color: COLORS.cost },
        ]}
      />
      <Plane
        label={`Cost curve over ${axes[0].title}`}
        x={axes[0]}
        y={y}
        height={290}
        onPoint={([at]) => onPoint([at])}
      >
        {(project) => {
          return (
            <>
              <path
                d={pathThrough(
                  [
                    [left, y.from],
                    [right, y.from],
                    [right, y.to],
                    [left, y.to],
                  ],
                  project,
                )}
                fill={COLORS.cost}
                opacity={0.15}
              />
              <Curve result={result} floor={y.from} project={project} />
              {breakEven && <LevelMark x={axes[0]} level={level} marks={breakEven.at} project={project} />}
              <PointMark at={project([point[0], costAt(result, point)])} />
            </>
          );
        }}
      </Plane>
    </>
  );
}
