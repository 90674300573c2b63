import type { XAxisProps, YAxisProps } from 'recharts';
import { formatTick } from '../format';

const text = { fontSize: 12, fill: 'var(--mantine-color-dimmed)' };
const axis = {
  type: 'number',
  tick: text,
  stroke: 'var(--mantine-color-default-border)',
  allowDataOverflow: true,
  tickFormatter: formatTick,
} as const;

export const CHART_MARGIN = { top: 8, right: 18, bottom: 0, left: 0 };
const AXIS_HEIGHT = 42;
const AXIS_WIDTH = 66;

export interface PlotArea {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What the margins and the two axes leave of a chart. */
export function plotArea(width: number, height: number): PlotArea {
  const { top, right, bottom, left } = CHART_MARGIN;
  const x = left + AXIS_WIDTH;
  return { x, y: top, width: Math.max(0, width - x - right), height: height - top - bottom - AXIS_HEIGHT };
}

export const GRID_LINES = { stroke: 'var(--chart-grid)' };

export const TOOLTIP = {
  background: 'var(--mantine-color-body)',
  borderColor: 'var(--mantine-color-default-border)',
  borderRadius: 8,
  fontSize: 12,
};

export const horizontalAxis = (title: string): XAxisProps => ({
  ...axis,
  height: AXIS_HEIGHT,
  label: { ...text, value: title, position: 'insideBottom', offset: 2 },
});

/** Of one width everywhere, so that charts in a column line up. */
export const verticalAxis = (title: string): YAxisProps => ({
  ...axis,
  width: AXIS_WIDTH,
  interval: 0,
  axisLine: false,
  tickLine: false,
  label: {
    ...text,
    value: title,
    angle: -90,
    position: 'insideLeft',
    offset: 6,
    style: { textAnchor: 'middle' },
  },
});
