import { type CriticalRegion, criticalRegion } from './critical-region';
import type { HomeFamily } from './family';
import type { Form } from './form';
import { LawBook } from './law-book';
import { area, clip, innerPoint, isOutside, type Polygon } from './polygon';

/** Tried in turn, each at a new point, until the pattern that is read holds around that point. */
const NEARNESS = [1e-10, 1e-10, 1e-12, 1e-8, 1e-11, 1e-13, 1e-9, 1e-7, 1e-10, 1e-12, 1e-6, 1e-5];
/** Shares of the range's area: less than a sliver is rounding, and the regions must add up to within `MISMATCH`. */
export const SLIVER = 1e-14;
const MISMATCH = 1e-9;

/** The pieces of `polygon` outside the region with these edges, and the part inside. */
function subtract(polygon: Polygon, edges: Form[]): { outside: Polygon[]; inside: Polygon } {
  const outside: Polygon[] = [];
  let inside = polygon;
  for (const edge of edges) {
    const kept = clip(inside, edge);
    if (kept === inside) continue;
    if (kept.length === 0) return { outside: [polygon], inside: [] };
    outside.push(clip(inside, edge, -1));
    inside = kept;
  }
  return { outside, inside };
}

function regionIn(book: LawBook, gap: Polygon, sliver: number): CriticalRegion | undefined {
  for (const [attempt, nearness] of NEARNESS.entries()) {
    const found = criticalRegion(book, innerPoint(gap, attempt), nearness);
    if (
      found &&
      area(found.region.polygon) > sliver / 2 &&
      area(subtract(gap, found.region.limits).inside) > sliver / 2
    )
      return found;
  }
  return undefined;
}

/**
 * Covers the range with critical regions. What is not yet covered is
 * kept as convex gaps, and each solve is made inside one, so no region can be missed however thin or degenerate.
 */
export function* partition(family: HomeFamily): Generator<{ law: CriticalRegion; polygon: Polygon }> {
  const whole = area(family.range);
  const sliver = SLIVER * whole;
  const book = new LawBook(family);
  let gaps = [family.range];
  let covered = 0;
  while (gaps.length > 0) {
    const found = regionIn(book, gaps[gaps.length - 1], sliver);
    if (!found) {
      gaps.pop();
      continue;
    }
    const edges = found.region.edges();
    const taken: Polygon[] = [];
    const left: Polygon[] = [];
    for (const gap of gaps) {
      const parts = edges.some((edge) => isOutside(gap, edge)) ? undefined : subtract(gap, edges);
      if (parts && area(parts.inside) > sliver / 4) {
        taken.push(parts.inside);
        for (const piece of parts.outside) if (area(piece) > sliver) left.push(piece);
      } else {
        left.push(gap);
      }
    }
    gaps = left;
    const gained = taken.reduce((total, piece) => total + area(piece), 0);
    covered += gained;
    // Two patterns can be optimal in one place; the later then keeps only what was still open.
    const overlaps = area(found.region.polygon) - gained > 1e3 * sliver;
    for (const polygon of overlaps ? taken : [found.region.polygon]) yield { law: found, polygon };
  }
  if (Math.abs(covered - whole) > MISMATCH * whole)
    throw new Error(`the regions cover ${covered / whole} of the range`);
}
