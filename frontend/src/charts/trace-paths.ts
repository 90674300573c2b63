import type { PlotArea } from './axes';
import { ends, type StepRange, type Trace } from './traces';

/** Pixels for the start of a step and for a value. */
export interface Pixels {
  area: PlotArea;
  x: (step: number) => number;
  y: (value: number | null) => number;
}

/** The outline of a trace and the area under or inside it. A gap breaks both. */
export function tracePaths(
  trace: Trace,
  runs: StepRange[],
  { x, y, area }: Pixels,
): { line: string; fill: string } {
  const zero = Math.min(area.y + area.height, Math.max(area.y, y(0)));
  const stretches: { top: string[]; bottom: string[] }[] = [];
  let inGap = true;
  const add = (edge: string[], across: number, up: number): void => {
    const point = `${Math.round(10 * across) / 10} ${Math.round(10 * up) / 10}`;
    if (edge.at(-1) !== point) edge.push(point);
  };
  for (const run of runs) {
    for (const [side, ordinate] of ends(trace, run).entries()) {
      if (ordinate !== null) {
        if (inGap) stretches.push({ top: [], bottom: [] });
        const { top, bottom } = stretches[stretches.length - 1];
        const [lower, upper] = typeof ordinate === 'number' ? [zero, y(ordinate)] : ordinate.map(y);
        add(top, x(run[side]), upper);
        add(bottom, x(run[side]), lower);
      }
      inGap = ordinate === null;
    }
  }
  const edges = stretches.flatMap(({ top, bottom }) => (trace.shape === 'band' ? [top, bottom] : [top]));
  return {
    line: edges.map((edge) => `M${edge.join('L')}`).join(''),
    fill: stretches.map(({ top, bottom }) => `M${[...top, ...bottom.toReversed()].join('L')}Z`).join(''),
  };
}
