import type { Form, Point } from './form';

/** Convex and anticlockwise. An interval is drawn as a strip of height 1, so curves and maps share one geometry. */
export type Polygon = Point[];

export function area(polygon: Polygon): number {
  let twice = 0;
  for (let i = 2; i < polygon.length; i++) twice += turn(polygon[0], polygon[i - 1], polygon[i]);
  return twice / 2;
}

const turn = (a: Point, b: Point, c: Point): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** The part where `side·form ≥ 0`. The same polygon comes back if nothing is cut off. */
export function clip(polygon: Polygon, form: Form, side: 1 | -1 = 1): Polygon {
  let lowest = 0;
  let highest = 0;
  for (let i = 0; i < polygon.length; i++) {
    const level = side * levelAt(form, polygon[i]);
    if (level < lowest) lowest = level;
    else if (level > highest) highest = level;
  }
  if (lowest === 0) return polygon;
  if (highest === 0) return [];
  const kept: Polygon = [];
  let previous = polygon[polygon.length - 1];
  let before = side * levelAt(form, previous);
  for (const vertex of polygon) {
    const level = side * levelAt(form, vertex);
    if (before * level < 0) {
      const share = before / (before - level);
      kept.push([
        previous[0] + share * (vertex[0] - previous[0]),
        previous[1] + share * (vertex[1] - previous[1]),
      ]);
    }
    if (level >= 0) kept.push(vertex);
    previous = vertex;
    before = level;
  }
  return kept;
}

/** Whether `form ≤ 0` throughout. */
export function isOutside(polygon: Polygon, form: Form): boolean {
  for (let i = 0; i < polygon.length; i++) if (form.at(polygon[i]) > 0) return false;
  return true;
}

/** A vertex on the line to within rounding counts as on it; many lines meet in one point on a degenerate day. */
function levelAt({ constant, x, y }: Form, point: Point): number {
  const level = constant + x * point[0] + y * point[1];
  const size = Math.abs(constant) + Math.abs(x * point[0]) + Math.abs(y * point[1]);
  return Math.abs(level) <= 1e-12 * size ? 0 : level;
}

/** A point well inside. Uneven weights, new for each attempt, keep it off the lines of round-number inputs. */
export function innerPoint(polygon: Polygon, attempt: number): Point {
  let [x, y, total] = [0, 0, 0];
  polygon.forEach((vertex, i) => {
    const weight = 0.2 + (((i + 1) * (i + 2 + attempt) * Math.SQRT2 + attempt * Math.PI) % 1);
    x += weight * vertex[0];
    y += weight * vertex[1];
    total += weight;
  });
  return [x / total, y / total];
}

/** Andrew's monotone chain. A vertex that adds no more than `flat` to the area is dropped. */
export function convexHull(points: Point[], flat: number): Polygon {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const chain = (ordered: Point[]): Point[] => {
    const kept: Point[] = [];
    for (const point of ordered) {
      while (kept.length > 1 && turn(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  const hull = [...chain(sorted), ...chain(sorted.toReversed())];
  for (let i = hull.length - 1; i >= 0 && hull.length > 3; i--) {
    if (turn(hull[(i + hull.length - 1) % hull.length], hull[i], hull[(i + 1) % hull.length]) <= 2 * flat)
      hull.splice(i, 1);
  }
  return hull;
}

/** The part of a polygon that a growing list of inequalities allows, with the ones that shaped it. */
export class Region {
  readonly limits: Form[] = [];

  constructor(public polygon: Polygon) {}

  /** Demands `form ≥ 0`. */
  require(form: Form): void {
    const kept = clip(this.polygon, form);
    if (kept === this.polygon) return;
    this.polygon = kept;
    this.limits.push(form);
  }

  /** Demands `low ≤ high`. Nearly all such demands hold already, which is seen without making their difference. */
  requireOrder(low: Form, high: Form): void {
    const { polygon } = this;
    const constant = high.constant - low.constant;
    const x = high.x - low.x;
    const y = high.y - low.y;
    for (let i = 0; i < polygon.length; i++) {
      if (constant + x * polygon[i][0] + y * polygon[i][1] < 0) return this.require(high.minus(low));
    }
  }

  /** Whether `form ≥ 0` already holds throughout. */
  implies(form: Form): boolean {
    const { polygon } = this;
    for (let i = 0; i < polygon.length; i++) if (levelAt(form, polygon[i]) < 0) return false;
    return true;
  }

  /** The inequalities along the polygon's edges. */
  edges(): Form[] {
    const isEdge = (form: Form): boolean =>
      this.polygon.filter((vertex) => levelAt(form, vertex) <= 0).length > 1;
    const edges = this.limits.filter(isEdge);
    return edges.length >= this.polygon.length ? edges : this.limits.toReversed();
  }
}
