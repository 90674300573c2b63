import type { SiteGrid } from '../format';

export type Values = ArrayLike<number | null>;

interface Named {
  label: string;
  color: string;
  /** An index of `PATTERNS`; the chart sets it. */
  pattern?: number;
}

/** One value a step, held through the step. `null` is a gap. */
interface Steps extends Named {
  shape: 'steps';
  values: Values;
  filled?: boolean;
  dashed?: boolean;
}

/** Values at the steps' ends, joined by straight lines from `initial`. */
interface Line extends Named {
  shape: 'line';
  values: Values;
  initial?: number;
  filled?: boolean;
  dashed?: boolean;
}

/** With `initial`, the edges are lines like a `Line`; without it they are steps. */
export interface Band extends Named {
  shape: 'band';
  lower: Values;
  upper: Values;
  initial?: number;
  /** Makes the band a solid layer of a stack, which reads out as these values. */
  layer?: Values;
}

export type Trace = Steps | Line | Band;

/** For each step, how many samples lie in each of equal parts from `lower` to `upper`. */
export interface Density {
  lower: number[];
  upper: number[];
  density: number[][];
  color: string;
}

export interface BandEdge {
  edge: 'lower' | 'upper';
  step: number;
}

export interface ChartSpec {
  title: string;
  /** The vertical axis is titled `quantity (unit)`. */
  quantity: string;
  unit: string;
  traces: Trace[];
  height?: number;
  /** Traces of another chart that the vertical axis also covers, so that the two compare. */
  scaledWith?: Trace[];
  /** A line under the title. */
  note?: string;
  /** A ring on one step of a trace, which is named by its label. */
  rings?: { label: string; step: number }[];
  /** These three belong to the first trace, which is then a band. */
  samples?: Density;
  marked?: BandEdge;
  onEdge?: (picked: BandEdge) => void;
}

/** Steps `from` up to but excluding `to`. */
export type StepRange = [from: number, to: number];

export interface Timeline {
  grid: SiteGrid;
  /** The runs of steps that are drawn as one; each is a single step unless the series is thinned. */
  runs: StepRange[];
}

export const traceLength = (trace: Trace): number =>
  (trace.shape === 'band' ? trace.lower : trace.values).length;

/** Traces with one label, such as the two sides of a stack, are listed and hidden as one. */
export const namedOnce = (traces: Trace[]): Trace[] =>
  traces.filter(({ label }, index) => traces.findIndex((other) => other.label === label) === index);

/** The least and the most value of a range in the order in which they occur, or null in a gap. */
export function extremes(values: Values, [from, to]: StepRange): [number, number] | null {
  let [least, most, leastAt, mostAt] = [Infinity, -Infinity, -1, -1];
  for (let step = from; step < to; step++) {
    const value = values[step] ?? NaN;
    if (value < least) [least, leastAt] = [value, step];
    if (value > most) [most, mostAt] = [value, step];
  }
  if (leastAt < 0) return null;
  return leastAt < mostAt ? [least, most] : [most, least];
}

/** The lowest and the highest that a trace reaches in a range. */
export function reach(trace: Trace, range: StepRange): [number, number] | null {
  const edges = trace.shape === 'band' ? [trace.lower, trace.upper] : [trace.values];
  const found = edges.flatMap((values) => extremes(values, range) ?? []);
  return found.length > 0 ? [Math.min(...found), Math.max(...found)] : null;
}

export type Ordinate = number | [number, number] | null;

/** Where a trace enters and leaves a run of steps. A run of several keeps its extremes, so that peaks survive. */
export function ends(trace: Trace, range: StepRange): [Ordinate, Ordinate] {
  const [from, to] = range;
  if (trace.shape === 'band') {
    const span = reach(trace, range);
    if (trace.initial === undefined || to - from > 1) return [span, span];
    return [from === 0 ? [trace.initial, trace.initial] : reach(trace, [from - 1, from]), span];
  }
  if (trace.shape === 'steps' || to - from > 1) return extremes(trace.values, range) ?? [null, null];
  return [from === 0 ? (trace.initial ?? null) : trace.values[from - 1], trace.values[from]];
}

/** `values` piled on each other, the positive ones up from zero and the negative ones down. */
export function stacked(layers: (Named & { values: number[] })[]): Trace[] {
  const [top, bottom] = [0, 1].map(() => layers[0]?.values.map(() => 0) ?? []);
  return layers.map(({ values, ...named }) => {
    const [lower, upper]: number[][] = [[], []];
    for (const [step, value] of values.entries()) {
      const pile = value < 0 ? bottom : top;
      lower.push(pile[step] + Math.min(0, value));
      upper.push(pile[step] + Math.max(0, value));
      pile[step] += value;
    }
    return { ...named, shape: 'band', lower, upper, layer: values };
  });
}

/** A range cut into at most `most` runs of equal length. */
export function runsOf([from, to]: StepRange, most: number): StepRange[] {
  const size = Math.max(1, Math.ceil((to - from) / most));
  return Array.from({ length: Math.ceil((to - from) / size) }, (_, run) => [
    from + run * size,
    Math.min(to, from + (run + 1) * size),
  ]);
}
