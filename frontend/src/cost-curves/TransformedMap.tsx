import { Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { Plane, type PlaneAxis } from '../charts/Plane';
import { clip } from '../charts/polygons';
import { Outline, PointMark, RegionShapes } from '../charts/RegionShapes';
import { formatNumber, significant } from '../format';
import type { CostChartProps } from './CurveChart';

/** Small k fills the plane, and k = 0 is at infinity. So the drawing starts at this share of the k where the first region ends. */
const LEAST_SHARE = 0.6;

/** The regions in (1/k, λ/k), as in Fig. 5a of Wei et al. The map is projective, so edges stay straight. */
export function TransformedMap({ result, point, region, onPoint }: CostChartProps): ReactNode {
  const { vary, regions } = result;
  const k = vary.findIndex(({ parameter }) => parameter === 'levelSlope');
  const least = useMemo(() => {
    const ends = regions.map(({ vertices }) => Math.max(...vertices.map((at) => at[k])));
    return Math.max(vary[k].from, significant(LEAST_SHARE * ends.reduce((a, b) => Math.min(a, b)), 2));
  }, [regions, vary, k]);
  const shapes = useMemo(
    () =>
      regions.map(({ vertices }) =>
        clip(vertices, [0, 0].with(k, -1), -least).map((at) => [1 / at[k], at[1 - k] / at[k]]),
      ),
    [regions, k, least],
  );
  const price = vary[1 - k];
  const x: PlaneAxis = { title: '1/k', from: 0, to: 1 / least };
  const y: PlaneAxis = {
    title: 'λ/k',
    from: Math.min(0, price.from / least),
    to: Math.max(0, price.to / least),
  };
  const follow = ([across, up]: number[]): void => {
    const slope = 1 / Math.max(across, 1 / vary[k].to);
    onPoint([0, 0].with(k, slope).with(1 - k, up * slope));
  };
  return (
    <>
      <Text size="xs" c="dimmed" py={3}>
        Each colour is a region. Here the plan is affine in both coordinates.
        {least > vary[k].from &&
          ` Every region shows, but the part with k below ${formatNumber(least)} is cut off.`}
      </Text>
      <Plane label="Regions over 1/k and λ/k" x={x} y={y} height={340} onPoint={follow}>
        {(project) => (
          <>
            <RegionShapes shapes={shapes} project={project} />
            <Outline shape={shapes[regions.indexOf(region)]} project={project} />
            {point[k] >= least && <PointMark at={project([1 / point[k], point[1 - k] / point[k]])} />}
          </>
        )}
      </Plane>
    </>
  );
}
