import type { MouseEvent, ReactNode } from 'react';
import type { Pixels } from './trace-paths';
import type { Band, ChartSpec, Density, StepRange } from './traces';

const SHADES = 8;

interface BandProps {
  band: Band;
  runs: StepRange[];
  pixels: Pixels;
}

/** A band with `initial` has its values at the steps' ends, and any other in their middles. */
const middleOf = (band: Band): number => (band.initial === undefined ? 0.5 : 1);

/** Darker where more of a step's samples lie. One path for each shade keeps thousands of cells quick. */
export function Samples({
  samples,
  band,
  runs,
  pixels: { x, y },
}: BandProps & { samples: Density }): ReactNode {
  const middle = middleOf(band);
  const end = runs[runs.length - 1][1];
  const paths = Array.from({ length: SHADES }, () => '');
  for (const [step, next] of runs) {
    const counts = samples.density[step];
    const [left, right] = [step, next].map((side) => x(Math.min(end, side + middle - 0.5)));
    const bottom = y(samples.lower[step]);
    const height = (y(samples.upper[step]) - bottom) / counts.length;
    const most = Math.max(...counts);
    for (const [bin, count] of counts.entries()) {
      if (count > 0)
        paths[Math.ceil((SHADES * count) / most) - 1] +=
          `M${left} ${bottom + bin * height}H${right}v${height}H${left}z`;
    }
  }
  return (
    <g data-samples fill={samples.color} shapeRendering="crispEdges">
      {paths.map((path, shade) => (
        <path key={shade} d={path} opacity={(0.85 * (shade + 1)) / SHADES} />
      ))}
    </g>
  );
}

/** Takes a click for the nearest edge of the band, and rings the edge that is marked. */
export function EdgeTarget({
  marked,
  onEdge,
  band,
  runs,
  pixels: { x, y, area },
}: BandProps & Pick<ChartSpec, 'marked' | 'onEdge'>): ReactNode {
  const middle = middleOf(band);
  const [first, end] = [runs[0][0], runs[runs.length - 1][1]];
  const pick = ({ clientX, clientY, currentTarget }: MouseEvent<SVGRectElement>): void => {
    const box = currentTarget.getBoundingClientRect();
    const along = first + ((clientX - box.left) / box.width) * (end - first);
    const step = Math.min(end - 1, Math.max(first, Math.round(along - middle)));
    const between = (y(band.lower[step]) + y(band.upper[step])) / 2;
    onEdge?.({ step, edge: area.y + clientY - box.top < between ? 'upper' : 'lower' });
  };
  return (
    <>
      {onEdge && <rect data-edges {...area} fill="transparent" cursor="pointer" onClick={pick} />}
      {marked && marked.step >= first && marked.step < end && (
        <circle
          cx={x(marked.step + middle)}
          cy={y(band[marked.edge][marked.step])}
          r={6}
          fill="none"
          stroke="var(--mantine-color-text)"
          strokeWidth={2}
          pointerEvents="none"
        />
      )}
    </>
  );
}
