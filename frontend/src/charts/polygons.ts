import type { Vertices } from '@gridhull/contracts';

export const dot = (row: number[], point: number[]): number =>
  row.reduce((total, entry, axis) => total + entry * point[axis], 0);

/** The part of a convex polygon where `row·p ≤ limit`. */
export function clip(polygon: Vertices, row: number[], limit: number): Vertices {
  const excess = polygon.map((vertex) => dot(row, vertex) - limit);
  if (excess.every((each) => each <= 0)) return polygon;
  return polygon.flatMap((vertex, index) => {
    const next = (index + 1) % polygon.length;
    const kept = excess[index] <= 0 ? [vertex] : [];
    if (excess[index] * excess[next] >= 0) return kept;
    const share = excess[index] / (excess[index] - excess[next]);
    return [...kept, vertex.map((value, axis) => value + share * (polygon[next][axis] - value))];
  });
}
