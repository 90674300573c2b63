import type { LawRegion } from '@gridhull/contracts';
import { checkVector, dot, norm } from '../dense';

/** Regions with their laws: a `parametric-qp` or `parametric-nlp` result, or a plain list. */
export type Laws<Region extends LawRegion = LawRegion> =
  { regions: Region[]; hasSigma?: boolean; complete?: boolean } | Region[];

export interface Located<Region extends LawRegion = LawRegion> {
  /** The region's place in the list. */
  index: number;
  region: Region;
  /** The solution, already divided by σ. */
  x: number[];
}

/** A point may lie this far outside a halfspace, times 1 plus the halfspace's distance from the origin. */
const SLACK = 1e-9;

export const unwrapped = <Region extends LawRegion>(laws: Laws<Region>): Exclude<Laws<Region>, Region[]> =>
  Array.isArray(laws) ? { regions: laws } : laws;

/** Unit normals, each followed by its bound with the slack added. */
export const paddedHalfspaces = ({ A, b }: LawRegion): number[][] =>
  A.map((row, i) => {
    const length = norm(row) || 1;
    return [...row.map((entry) => entry / length), b[i] / length + SLACK * (1 + Math.abs(b[i] / length))];
  });

/** For each halfspace, the regions that have its opposite. A match that rounding hides only costs time. */
function oppositesOf(halfspaces: number[][][]): number[][] {
  const keyOf = (side: number[], sign: number): string =>
    side.map((entry) => Math.round(sign * entry * 9973)).join();
  const owners = new Map<string, number[]>();
  halfspaces.forEach((sides, index) => {
    for (const key of sides.map((side) => keyOf(side, 1))) {
      if (!owners.get(key)?.push(index)) owners.set(key, [index]);
    }
  });
  return halfspaces.flat().map((side) => owners.get(keyOf(side, -1)) ?? []);
}

/**
 * Prepares a function that gives the region and the solution at p, or undefined where no region holds p.
 * It walks towards p across the most violated facets, and scans the rest only where that leads nowhere.
 */
export function locator<Region extends LawRegion>(
  laws: Laws<Region>,
): (p: number[]) => Located<Region> | undefined {
  const { regions, hasSigma } = unwrapped(laws);
  if (regions.length === 0) return () => undefined;
  const size = regions[0].gain[0].length;
  const halfspaces = regions.map(paddedHalfspaces);
  const entries = Float64Array.from(halfspaces.flat(2));
  const opposites = oppositesOf(halfspaces);
  const starts = [0];
  for (const { A } of regions) starts.push(starts[starts.length - 1] + A.length);
  const visits = new Float64Array(regions.length);
  let query = 0;

  /** The halfspace that p breaks most, or else the first that it breaks; −1 inside. */
  function broken(index: number, p: number[], findWorst: boolean): number {
    let worst = -1;
    let most = 0;
    for (let side = starts[index]; side < starts[index + 1]; side++) {
      let excess = -entries[side * (size + 1) + size];
      for (let k = 0; k < size; k++) excess += entries[side * (size + 1) + k] * p[k];
      if (excess <= most) continue;
      if (!findWorst) return side;
      worst = side;
      most = excess;
    }
    return worst;
  }

  function indexAt(p: number[]): number {
    query++;
    for (let index: number | undefined = 0; index !== undefined;) {
      visits[index] = query;
      const side = broken(index, p, true);
      if (side < 0) return index;
      index = opposites[side].find((next) => visits[next] !== query);
    }
    for (let index = 0; index < regions.length; index++) if (broken(index, p, false) < 0) return index;
    return -1;
  }

  return (p) => {
    checkVector('p', p, size, 'parameter');
    const index = indexAt(p);
    if (index < 0) return undefined;
    const region = regions[index];
    return {
      index,
      region,
      x: region.gain.map((row, i) => (dot(row, p) + region.offset[i]) / (hasSigma ? p[0] : 1)),
    };
  };
}
