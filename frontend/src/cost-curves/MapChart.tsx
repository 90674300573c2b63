import type { CostCurveResult } from '@gridhull/contracts';
import { Box, Group, Text } from '@mantine/core';
import { memo, type ReactNode, useMemo } from 'react';
import { formatMoney } from '../format';
import { costField } from './cost-field';
import type { CostChartProps } from './CurveChart';
import { pathThrough, Plane, type Projection } from '../charts/Plane';

const CELLS = 120;
/** Stops of the viridis scale, which reads the same in grey and to colour-blind eyes. */
const SHADES = [
  [68, 1, 84],
  [59, 82, 139],
  [33, 145, 140],
  [94, 201, 98],
  [253, 231, 37],
];
const GRADIENT = `linear-gradient(to right, ${SHADES.map((shade) => `rgb(${shade.join(' ')})`).join(', ')})`;

function shadeOf(share: number): number[] {
  const position = Math.min(1, Math.max(0, share || 0)) * (SHADES.length - 1);
  const stop = Math.min(SHADES.length - 2, Math.floor(position));
  return SHADES[stop].map(
    (level, channel) => level + (SHADES[stop + 1][channel] - level) * (position - stop),
  );
}

function shading(result: CostCurveResult, [least, most]: [number, number]): string {
  const image = new ImageData(CELLS, CELLS);
  costField(result, CELLS).forEach((cost, cell) => {
    const pixel = (CELLS - 1 - Math.floor(cell / CELLS)) * CELLS + (cell % CELLS);
    image.data.set([...shadeOf((cost - least) / (most - least)), 255], 4 * pixel);
  });
  const canvas = Object.assign(document.createElement('canvas'), { width: CELLS, height: CELLS });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** One image and one path, however many regions there are. */
const Regions = memo(function Regions({
  result,
  range,
  project,
}: Pick<CostChartProps, 'result' | 'range'> & { project: Projection }): ReactNode {
  const image = useMemo(() => shading(result, range), [result, range]);
  const [across, up] = result.vary;
  const [[left, top], [right, bottom]] = [project([across.from, up.to]), project([across.to, up.from])];
  const edges = result.regions.map(({ vertices }) => `${pathThrough(vertices, project)}Z`).join('');
  return (
    <>
      <image
        href={image}
        x={left}
        y={top}
        width={right - left}
        height={bottom - top}
        preserveAspectRatio="none"
      />
      <path
        d={edges}
        fill="none"
        stroke="white"
        strokeOpacity={0.55}
        strokeWidth={result.regions.length > 200 ? 0.5 : 1}
        strokeLinejoin="round"
      />
    </>
  );
});

/** The critical regions of two parameters, shaded by cost, as in Fig. 5 of Wei et al. */
export function MapChart({
  result,
  axes,
  costTitle,
  range,
  point,
  region,
  onPoint,
}: CostChartProps): ReactNode {
  return (
    <>
      <Group gap="xs" py={3}>
        <Text size="xs" c="dimmed">
          {costTitle}
        </Text>
        <Text size="xs">{formatMoney(range[0])}</Text>
        <Box w={120} h={10} bdrs="xs" style={{ background: GRADIENT }} />
        <Text size="xs">{formatMoney(range[1])}</Text>
        <Text size="xs" c="dimmed">
          White lines bound the regions.
        </Text>
      </Group>
      <Plane
        label={`Cost map over ${axes[0].title} and ${axes[1].title}`}
        x={axes[0]}
        y={axes[1]}
        height={340}
        onPoint={onPoint}
      >
        {(project) => {
          const [cx, cy] = project(point);
          return (
            <>
              <Regions result={result} range={range} project={project} />
              <path
                d={`${pathThrough(region.vertices, project)}Z`}
                fill="none"
                stroke="white"
                strokeWidth={3}
                strokeLinejoin="round"
              />
              <circle cx={cx} cy={cy} r={6} fill="white" stroke="black" strokeWidth={2} />
            </>
          );
        }}
      </Plane>
    </>
  );
}
