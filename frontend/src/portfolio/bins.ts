import { coveringTicks } from '../charts/ticks';

export interface Bin {
  from: number;
  to: number;
  homes: number;
}

/** Round edges that cover every list. They are multiples of their gap, so no bin spans zero. */
export function binEdges(lists: number[][], count: number): number[] {
  const values = lists.flat();
  if (values.length === 0) return [0, 1];
  return coveringTicks(
    values.reduce((a, b) => Math.min(a, b)),
    values.reduce((a, b) => Math.max(a, b)),
    count,
  );
}

/** A bin holds its lower edge, and the last also its upper one. */
export function binned(values: number[], edges: number[]): Bin[] {
  const bins = edges.slice(1).map((to, index) => ({ from: edges[index], to, homes: 0 }));
  for (const value of values) (bins.find(({ to }) => value < to) ?? bins[bins.length - 1]).homes++;
  return bins;
}
