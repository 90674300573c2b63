import type { Polyhedron, Vertices } from '@gridhull/contracts';
import { clip, dot } from '../charts/polygons';
import { decimalsFor } from '../format';

export interface Span {
  from: number;
  to: number;
  /** Set where the parameter set goes on without end. */
  clipped?: boolean;
}

const ROUNDING = 1e-9;
const MOST_REFLECTIONS = 2000;
/** A vertex this many reaches away counts as at infinity. */
const FAR = 1e6;

/** The values of one coordinate that keep a point inside. */
export function chord({ A, b }: Polyhedron, point: number[], axis: number): Span {
  let [from, to] = [-Infinity, Infinity];
  const others = point.with(axis, 0);
  A.forEach((row, index) => {
    const end = (b[index] - dot(row, others)) / row[axis];
    if (row[axis] > 0) to = Math.min(to, end);
    if (row[axis] < 0) from = Math.max(from, end);
  });
  return { from, to };
}

/** A point well inside: reflections in the most violated row (Motzkin and Schoenberg), then the middles of chords. */
export function pointIn(shape: Polyhedron, start: number[]): number[] | undefined {
  const lengths = shape.A.map((row) => Math.hypot(...row) || Infinity);
  let point = start;
  for (let turn = 0; turn < MOST_REFLECTIONS; turn++) {
    const excess = shape.A.map((row, index) => (dot(row, point) - shape.b[index]) / lengths[index]);
    const worst = excess.indexOf(Math.max(...excess));
    if (worst < 0 || excess[worst] <= 0) return centred(shape, point);
    // Short of a full reflection, which would bounce between close parallel rows.
    point = point.map((value, axis) => value - (1.8 * excess[worst] * shape.A[worst][axis]) / lengths[worst]);
  }
  return undefined;
}

function centred(shape: Polyhedron, start: number[]): number[] {
  const point = [...start];
  for (let turn = 0; turn < 4 * point.length; turn++) {
    const axis = turn % point.length;
    const { from, to } = chord(shape, point, axis);
    if (Number.isFinite(to - from)) point[axis] = (from + to) / 2;
  }
  return point;
}

/** How far from a point to look along an endless direction: twice as far as the furthest facet. */
export function reachOf(shapes: Polyhedron[], point: number[]): number {
  const distances = shapes.flatMap(({ A, b }) =>
    A.map((row, index) => Math.abs(dot(row, point) - b[index]) / Math.hypot(...row)),
  );
  return 2 * distances.filter(Number.isFinite).reduce((a, b) => Math.max(a, b), 0) || 1;
}

/** A span with each end that is at infinity brought to within `reach` of `middle`. */
export function finite({ from, to }: Span, middle: number, reach: number): Span {
  const [openBelow, openAbove] = [middle - from, to - middle].map((length) => length > (FAR * reach) / 2);
  return {
    from: openBelow ? Math.min(middle, to) - reach : from,
    to: openAbove ? Math.max(middle, from) + reach : to,
    clipped: openBelow || openAbove,
  };
}

/** The polygon in which a shape meets a frame on two axes, with the other coordinates as in `point`. */
export function slice(
  { A, b }: Polyhedron,
  point: number[],
  [across, up]: number[],
  [x, y]: Span[],
): Vertices {
  const held = point.with(across, 0).with(up, 0);
  let polygon = [
    [x.from, y.from],
    [x.to, y.from],
    [x.to, y.to],
    [x.from, y.to],
  ];
  for (let index = 0; index < A.length && polygon.length > 2; index++) {
    const row = [A[index][across], A[index][up]];
    const taken = dot(A[index], held);
    // A slice along a facet lies in the shape.
    const slack = row.some(Boolean) ? 0 : ROUNDING * (Math.abs(b[index]) + Math.abs(taken));
    polygon = clip(polygon, row, b[index] - taken + slack);
  }
  return polygon.length > 2 ? polygon : [];
}

/** The frame around a slice of the parameter set, unless the slice has no area. */
export function frameOf(
  set: Polyhedron,
  point: number[],
  axes: number[],
  middle: number[],
  reach: number,
): Span[] | undefined {
  const around = (spans: Span[]): Span[] => {
    const polygon = slice(set, point, axes, spans);
    return axes.map((_, side) => ({
      from: Math.min(...polygon.map((vertex) => vertex[side])),
      to: Math.max(...polygon.map((vertex) => vertex[side])),
    }));
  };
  const wide = around(
    axes.map((axis) => ({ from: middle[axis] - FAR * reach, to: middle[axis] + FAR * reach })),
  );
  if (!wide.every(({ from, to }) => to > from)) return undefined;
  // Drops the rounding that the far corners leave, so that ticks reach the ends.
  return wide.map(({ from, to }, side) => {
    const grain = 10 ** Math.floor(Math.log10(1e-7 * Math.min(to - from, reach)));
    const tidy = (end: number): number => Number((Math.round(end / grain) * grain).toPrecision(15));
    return finite({ from: tidy(from), to: tidy(to) }, middle[axes[side]], reach);
  });
}

/** A value picked in a span, without the digits that a pointer cannot mean. */
export const roundIn = ({ from, to }: Span, value: number): number =>
  Math.min(to, Math.max(from, Number(value.toFixed(decimalsFor(to - from)))));
