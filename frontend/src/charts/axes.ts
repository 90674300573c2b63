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
export const GRID_LINES = { stroke: 'var(--chart-grid)' };

export const horizontalAxis = (title: string): XAxisProps => ({
  ...axis,
  height: 42,
  label: { ...text, value: title, position: 'insideBottom', offset: 2 },
});

/** Of one width everywhere, so that charts in a column line up. */
export const verticalAxis = (title: string): YAxisProps => ({
  ...axis,
  width: 66,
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
