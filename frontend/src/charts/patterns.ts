import { COLORS } from './colors';
import type { Trace } from './traces';

const { load, pv, grid, battery, stored, price, exportPrice, curtailed, cost, cause } = COLORS;

/**
 * Each colour with those before it that it resembles without red or green vision, in the light or the dark theme:
 * red against green, and pairs less than 20 apart in CIELAB under simulated protanopia or deuteranopia.
 */
const LOOKS_LIKE: [color: string, others: string[]][] = [
  [exportPrice, [grid]],
  [price, [battery, pv]],
  [stored, [grid, exportPrice]],
  [cost, [battery]],
  [curtailed, [battery, price]],
  [cause, [load, battery, cost]],
];

/** By pattern: the dashes of a line, and the angle of an area's hatching. */
export const PATTERNS = [undefined, { dashes: '2 2.5', angle: 45 }, { dashes: '8 2 2 2', angle: -45 }];

export const dashesOf = ({
  dashed,
  pattern = 0,
}: {
  dashed?: boolean;
  pattern?: number;
}): string | undefined => (dashed ? '5 3' : PATTERNS[pattern]?.dashes);

/** The same traces, with a pattern on each whose colour alone would not tell it from another. */
export function toldApart(traces: Trace[]): Trace[] {
  const isDashed = (trace: Trace): boolean => trace.shape !== 'band' && trace.dashed === true;
  const patterns = new Map(traces.filter((trace) => !isDashed(trace)).map(({ color }) => [color, 0]));
  for (const [color, others] of LOOKS_LIKE) {
    const taken = others.map((other) => patterns.get(other));
    if (patterns.has(color)) patterns.set(color, [0, 1].find((pattern) => !taken.includes(pattern)) ?? 2);
  }
  return traces.map((trace) => ({ ...trace, pattern: isDashed(trace) ? 0 : patterns.get(trace.color) }));
}
