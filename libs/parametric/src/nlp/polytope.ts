import type { Polyhedron } from '@gridhull/contracts';
import { dot } from '../dense';

/** `normal·p ≤ bound` */
export interface Halfspace {
  normal: number[];
  bound: number;
}

interface Vertex {
  point: number[];
  facets: Halfspace[];
}

/** A bounded polyhedron with an interior, as vertices that know their facets. Cutting one takes no LP. */
export type Polytope = Vertex[];

const ROUNDING = 1e-12;

export const opposite = ({ normal, bound }: Halfspace): Halfspace => ({
  normal: normal.map((entry) => -entry),
  bound: -bound,
});

/** `from + share·(to − from)` */
export const between = (from: number[], to: number[], share: number): number[] =>
  from.map((entry, i) => entry + share * (to[i] - entry));

export function boxOf(lower: number[], upper: number[]): Polytope {
  return lower.reduce<Polytope>(
    (box, _, axis) =>
      [-1, 1].flatMap((sign) => {
        const end = sign < 0 ? lower[axis] : upper[axis];
        const facet = { normal: lower.map((_, k) => (k === axis ? sign : 0)), bound: sign * end };
        return box.map(({ point, facets }) => ({ point: [...point, end], facets: [...facets, facet] }));
      }),
    [{ point: [], facets: [] }],
  );
}

/** One step of the double description method. Gives the same object if nothing is cut, and nothing if no interior is left. */
export function clip(polytope: Polytope, cut: Halfspace): Polytope | undefined {
  const size = polytope.reduce(
    (most, { point }) =>
      Math.max(
        most,
        point.reduce((sum, entry, k) => sum + Math.abs(entry * cut.normal[k]), 0),
      ),
    0,
  );
  const excess = polytope
    .map(({ point }) => dot(cut.normal, point) - cut.bound)
    .map((over) => (Math.abs(over) <= ROUNDING * size ? 0 : over));
  if (excess.every((over) => over <= 0)) return polytope;
  if (excess.every((over) => over >= 0)) return undefined;
  const kept: Polytope = [];
  polytope.forEach((inner, i) => {
    if (excess[i] === 0) kept.push({ point: inner.point, facets: [...inner.facets, cut] });
    if (excess[i] >= 0) return;
    kept.push(inner);
    polytope.forEach((outer, j) => {
      if (excess[j] <= 0) return;
      // Two vertices span an edge if no third lies on all the facets that they share.
      const shared = inner.facets.filter((facet) => outer.facets.includes(facet));
      if (shared.length < inner.point.length - 1) return;
      if (
        polytope.some(
          ({ facets }, k) => k !== i && k !== j && shared.every((facet) => facets.includes(facet)),
        )
      )
        return;
      kept.push({
        point: between(inner.point, outer.point, excess[i] / (excess[i] - excess[j])),
        facets: [...shared, cut],
      });
    });
  });
  return kept;
}

export const clipAll = (polytope: Polytope, cuts: Halfspace[]): Polytope | undefined =>
  cuts.reduce<Polytope | undefined>((rest, cut) => rest && clip(rest, cut), polytope);

/** A mean of the vertices, so an interior point. */
export function centreOf(polytope: Polytope, weightOf: (vertex: number) => number = () => 1): number[] {
  const weights = polytope.map((_, i) => weightOf(i));
  const total = weights.reduce((sum, weight) => sum + weight);
  return polytope[0].point.map(
    (_, k) => polytope.reduce((sum, { point }, i) => sum + weights[i] * point[k], 0) / total,
  );
}

/** The least and the greatest `direction·p`. */
export function rangeOf(polytope: Polytope, direction: number[]): [number, number] {
  const heights = polytope.map(({ point }) => dot(direction, point));
  return [Math.min(...heights), Math.max(...heights)];
}

/** With rows of unit length. */
export function polyhedronOf(halfspaces: Halfspace[]): Polyhedron {
  const lengths = halfspaces.map(({ normal }) => Math.hypot(...normal));
  return {
    A: halfspaces.map(({ normal }, i) => normal.map((entry) => entry / lengths[i] + 0)),
    b: halfspaces.map(({ bound }, i) => bound / lengths[i] + 0),
  };
}

export const halfspacesOf = ({ A, b }: Polyhedron): Halfspace[] =>
  A.map((normal, i) => ({ normal, bound: b[i] }));

export function facetsOf(polytope: Polytope): Halfspace[] {
  const touching = polytope.flatMap(({ facets }) => facets);
  return [...new Set(touching)].filter(
    (facet) => touching.filter((other) => other === facet).length >= polytope[0].point.length,
  );
}
