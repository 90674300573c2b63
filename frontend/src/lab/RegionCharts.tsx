import type { Vertices } from '@gridhull/contracts';
import { Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { pathThrough, Plane } from '../charts/Plane';
import { Outline, PointMark, RegionShapes } from '../charts/RegionShapes';
import { coveringTicks } from '../charts/ticks';
import { formatCount, formatRange } from '../format';
import { chord, finite, frameOf, roundIn, slice, type Span } from './geometry';
import type { RegionResult, ValueFunction } from './laws';

const CURVE_POINTS = 240;

export interface Scene {
  result: RegionResult;
  names: string[];
  /** A point of the parameter set, and how far from it an endless direction is drawn. */
  middle: number[];
  reach: number;
  valueAt: ValueFunction;
}

interface RegionChartProps {
  scene: Scene;
  axes: number[];
  point: number[];
  /** The index of the region that holds the point, or −1. */
  holder: number;
  onPoint: (point: number[]) => void;
}

function Caption({
  spans,
  children,
}: {
  spans: (Span & { title: string })[];
  children: ReactNode;
}): ReactNode {
  const cuts = spans
    .filter(({ clipped }) => clipped)
    .map(({ title, from, to }) => `${title} from ${formatRange(from, to)}`);
  return (
    <Text size="xs" c="dimmed">
      {children} Blank parts are in no region.
      {cuts.length > 0 && ` The parameter set is unbounded, and is clipped to ${cuts.join(' and ')}.`}
    </Text>
  );
}

/** The regions in two parameters, with any others held at the point's values. */
export function RegionPlane({ scene, axes, point, holder, onPoint }: RegionChartProps): ReactNode {
  const [across, up] = axes;
  // As text, so that a move within the plane does not cut the slice again.
  const held = point.with(across, 0).with(up, 0).join();
  const drawn = useMemo(() => {
    const { result, middle, reach } = scene;
    const through = held.split(',').map(Number);
    const frame = frameOf(result.parameterSet, through, [across, up], middle, reach);
    return (
      frame && { frame, shapes: result.regions.map((region) => slice(region, through, [across, up], frame)) }
    );
  }, [scene, held, across, up]);
  if (!drawn)
    return (
      <Text size="sm" c="dimmed" h={398} pt="xl" ta="center">
        This slice misses the inside of the parameter set. Change the other parameters below.
      </Text>
    );
  const { frame, shapes } = drawn;
  const [x, y] = frame.map((span, side) => ({ ...span, title: scene.names[axes[side]] }));
  const inFrame = frame.every(({ from, to }, side) => point[axes[side]] >= from && point[axes[side]] <= to);
  return (
    <>
      <Caption spans={[x, y]}>
        {point.length > 2 &&
          `This slice meets ${formatCount(shapes.filter((shape) => shape.length > 0).length, 'region')}. `}
        Click a point, or enter it below.
      </Caption>
      <Plane
        label={`Regions over ${x.title} and ${y.title}`}
        x={x}
        y={y}
        height={380}
        pickBy="click"
        onPoint={([a, b]) => onPoint(point.with(across, roundIn(x, a)).with(up, roundIn(y, b)))}
      >
        {(project) => (
          <>
            <RegionShapes shapes={shapes} project={project} />
            <Outline shape={shapes[holder]} project={project} />
            {inFrame && <PointMark at={project([point[across], point[up]])} />}
          </>
        )}
      </Plane>
    </>
  );
}

/** The optimal value over one parameter, on a band for each region. */
export function RegionLine({ scene, point, holder, onPoint }: RegionChartProps): ReactNode {
  const { x, y, curves, bands } = useMemo(() => {
    const { result, names, middle, reach, valueAt } = scene;
    const x = { ...finite(chord(result.parameterSet, middle, 0), middle[0], reach), title: names[0] };
    const curves = result.regions.map((region): Vertices => {
      const { from, to } = chord(region, middle, 0);
      const [left, right] = [Math.max(from, x.from), Math.min(to, x.to)];
      const parts = Math.ceil((CURVE_POINTS * (right - left)) / (x.to - x.from));
      if (!(parts > 0)) return [];
      return Array.from({ length: parts + 1 }, (_, part) => left + ((right - left) * part) / parts)
        .map((at) => [at, valueAt(region, [at])])
        .filter(([, value]) => Number.isFinite(value));
    });
    const values = curves
      .flat()
      .map(([, value]) => value)
      .sort((a, b) => a - b);
    const ticks = coveringTicks(values.at(0) ?? 0, values.at(-1) ?? 0, 8);
    const y = { title: 'Optimal value', from: ticks[0], to: ticks[ticks.length - 1] };
    const bands = curves.map((curve) => {
      if (curve.length === 0) return [];
      const [[left], [right]] = [curve[0], curve[curve.length - 1]];
      return [
        [left, y.from],
        [right, y.from],
        [right, y.to],
        [left, y.to],
      ];
    });
    return { x, y, curves: curves.filter((curve) => curve.length > 0), bands };
  }, [scene]);
  const value = holder < 0 ? NaN : scene.valueAt(scene.result.regions[holder], point);
  return (
    <>
      <Caption spans={[x]}>Each band is a region. Click a point, or enter it below.</Caption>
      <Plane
        label={`Regions over ${x.title}`}
        x={x}
        y={y}
        height={320}
        pickBy="click"
        onPoint={([at]) => onPoint([roundIn(x, at)])}
      >
        {(project) => (
          <>
            <RegionShapes shapes={bands} project={project} />
            <Outline shape={bands[holder]} project={project} />
            <path
              d={curves.map((curve) => pathThrough(curve, project)).join('')}
              fill="none"
              stroke="var(--chart-ink)"
              strokeWidth={2.5}
            />
            {Number.isFinite(value) && point[0] >= x.from && point[0] <= x.to && (
              <PointMark at={project([point[0], value])} />
            )}
          </>
        )}
      </Plane>
    </>
  );
}
