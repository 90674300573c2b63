import { createContext, memo, type ReactNode, use } from 'react';
import { CartesianGrid, ComposedChart, XAxis, YAxis, ZIndexLayer } from 'recharts';
import { formatTick } from '../format';
import { CHART_MARGIN, GRID_LINES, horizontalAxis, verticalAxis } from './axes';

export interface FrameAxis {
  title: string;
  from: number;
  to: number;
  ticks: number[];
  /** One for each tick, in place of its number. */
  labels?: string[];
}

interface AxesProps {
  width: number;
  height: number;
  x: FrameAxis;
  y: FrameAxis;
}

const ABOVE_AXES = 1000;

const MarksContext = createContext<ReactNode>(null);
const Marks = (): ReactNode => use(MarksContext);

const Axes = memo(
  function Axes({ width, height, x, y }: AxesProps): ReactNode {
    const corners = [
      { x: x.from, y: y.from },
      { x: x.to, y: y.to },
    ];
    return (
      <ComposedChart
        width={width}
        height={height}
        data={corners}
        margin={CHART_MARGIN}
        accessibilityLayer={false}
      >
        <CartesianGrid {...GRID_LINES} vertical={false} />
        <XAxis
          {...horizontalAxis(x.title)}
          dataKey="x"
          domain={[x.from, x.to]}
          ticks={x.ticks}
          tickFormatter={(tick: number) => x.labels?.[x.ticks.indexOf(tick)] ?? formatTick(tick)}
        />
        <YAxis {...verticalAxis(y.title)} dataKey="y" domain={[y.from, y.to]} ticks={y.ticks} />
        <ZIndexLayer zIndex={ABOVE_AXES}>
          <Marks />
        </ZIndexLayer>
      </ComposedChart>
    );
  },
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);

/**
 * Axes around marks that are drawn in the pixels of `plotArea`. Recharts lays a chart out in several passes
 * whenever a prop changes, so the marks go past it by context, and it works only when an axis changes.
 */
export function Frame({ children, ...axes }: AxesProps & { children: ReactNode }): ReactNode {
  return (
    <MarksContext value={children}>
      <Axes {...axes} />
    </MarksContext>
  );
}
