import { Box } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { type PointerEvent, type ReactNode, useMemo } from 'react';
import { type PlotArea, plotArea } from './axes';
import { Frame } from './Frame';
import { coveringTicks } from './ticks';

export interface PlaneAxis {
  title: string;
  from: number;
  to: number;
}

/** Turns a point of the plane into pixels. */
export type Projection = (point: number[]) => [number, number];

interface PlaneProps {
  label: string;
  x: PlaneAxis;
  y: PlaneAxis;
  height: number;
  /** Told where the pointer is, in the axes' units. */
  onPoint: (point: [number, number]) => void;
  /** By default the point follows the pointer. */
  pickBy?: 'click';
  children: (project: Projection) => ReactNode;
}

/** Points that fall on the one before are left out, which keeps a curve of thousands of regions light. */
export const pathThrough = (points: number[][], project: Projection): string =>
  `M${points
    .map((point) =>
      project(point)
        .map((pixel) => pixel.toFixed(1))
        .join(' '),
    )
    .filter((pixel, index, pixels) => pixel !== pixels[index - 1])
    .join('L')}`;

function Marks({
  x,
  y,
  onPoint,
  pickBy,
  children,
  area,
}: Omit<PlaneProps, 'label' | 'height'> & { area: PlotArea }): ReactNode {
  const { x: left, y: top, width, height } = area;
  const project = useMemo<Projection>(
    () =>
      ([across, up]) => [
        left + (width * (across - x.from)) / (x.to - x.from),
        top + (height * (y.to - up)) / (y.to - y.from),
      ],
    [left, top, width, height, x.from, x.to, y.from, y.to],
  );
  if (width <= 0) return null;
  const follow = ({ currentTarget, clientX, clientY }: PointerEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    onPoint([
      x.from + ((x.to - x.from) * (clientX - box.left)) / box.width,
      y.to - ((y.to - y.from) * (clientY - box.top)) / box.height,
    ]);
  };
  return (
    <>
      {children(project)}
      <rect
        x={left}
        y={top}
        width={width}
        height={height}
        fill="transparent"
        cursor="crosshair"
        onPointerMove={(event) => (pickBy !== 'click' || event.buttons > 0) && follow(event)}
        onPointerDown={follow}
      />
    </>
  );
}

const ticksOn = ({ from, to }: PlaneAxis, count: number): number[] =>
  coveringTicks(from, to, count).filter((tick) => tick >= from && tick <= to);

/** Two titled axes that follow the pointer, around marks that the caller draws. */
export function Plane({ label, height, ...marks }: PlaneProps): ReactNode {
  const { ref, width } = useElementSize();
  const { x, y } = marks;
  return (
    <Box
      ref={ref}
      role="img"
      aria-label={label}
      h={height}
      style={{ contain: 'inline-size', touchAction: 'pan-y' }}
    >
      {width > 0 && (
        <Frame
          width={width}
          height={height}
          x={{ ...x, ticks: ticksOn(x, width / 60) }}
          y={{ ...y, ticks: ticksOn(y, 8) }}
        >
          <Marks {...marks} area={plotArea(width, height)} />
        </Frame>
      )}
    </Box>
  );
}
