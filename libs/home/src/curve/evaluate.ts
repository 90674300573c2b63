import type { CostCurveResult, CostTerm, HomeFlows, Vertices } from '@gridhull/contracts';
import { changeAt } from '@gridhull/sweep';

/** How far a point lies inside a shape, at its nearest edge; negative outside. */
function depth(vertices: Vertices, [x, y]: number[]): number {
  if (vertices[0].length === 1) return Math.min(x - vertices[0][0], vertices[1][0] - x);
  let least = Infinity;
  vertices.forEach(([ax, ay], i) => {
    const [bx, by] = vertices[(i + 1) % vertices.length];
    const length = Math.hypot(bx - ax, by - ay);
    if (length > 0) least = Math.min(least, ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / length);
  });
  return least;
}

/** The shape that holds a point, or else the nearest, so that a point on an edge always finds one. */
export function holderOf<Shape extends { vertices: Vertices }>(shapes: Shape[], point: number[]): Shape {
  let nearest = shapes[0];
  let deepest = -Infinity;
  for (const shape of shapes) {
    const inside = depth(shape.vertices, point);
    if (inside > 0) return shape;
    if (inside > deepest) [nearest, deepest] = [shape, inside];
  }
  return nearest;
}

/** A plan's formula may divide by k, so k = 0 is read as its limit from above. */
const offAxis = ({ vary }: CostCurveResult, point: number[]): number[] =>
  vary.map(({ parameter, to }, axis) =>
    parameter === 'levelSlope' ? Math.max(point[axis], 1e-8 * to) : point[axis],
  );

const monomial = (powers: number[], point: number[]): number =>
  powers.reduce((product, power, axis) => product * point[axis] ** power, 1);

export function costAt(result: CostCurveResult, point: number[]): number {
  // A region reaches k = 0 only where its terms in 1/k vanish.
  const isDefined = ({ powers }: CostTerm): boolean =>
    powers.every((power, axis) => power >= 0 || point[axis] !== 0);
  const terms = holderOf(result.regions, point).cost.filter(isDefined);
  return terms.reduce((total, { coefficient, powers }) => total + coefficient * monomial(powers, point), 0);
}

/** The load at a point of the range. */
export function loadAt(
  { vary: [variation], home: { load, scaledLoad = load } }: CostCurveResult,
  [x]: number[],
): number[] {
  const added =
    variation.parameter === 'loadScale'
      ? x - 1
      : variation.parameter === 'trend'
        ? variation.loadScale * x
        : 0;
  return added === 0 ? load : load.map((power, step) => power + added * scaledLoad[step]);
}

/** The plan at a point of the range, from its formula. Undefined where the result has left the plans out. */
export function planAt(result: CostCurveResult, point: number[]): HomeFlows | undefined {
  const at = offAxis(result, point);
  const pieces = holderOf(result.regions, at).plan;
  if (pieces.length === 0) return undefined;
  const { terms } = holderOf(pieces, at);
  const factors = terms.map(({ powers }) => monomial(powers, at));
  const { pv, battery } = result.home;
  const load = loadAt(result, at);
  const evaluate = (quantity: 'batteryPower' | 'netImport'): number[] =>
    load.map((_, step) => terms.reduce((total, term, i) => total + factors[i] * term[quantity][step], 0));
  const power = evaluate('batteryPower');
  const netImport = evaluate('netImport');
  let stored = battery.initialEnergy;
  return {
    import: netImport.map((net) => Math.max(0, net)),
    export: netImport.map((net) => Math.max(0, -net)),
    charge: power.map((each) => Math.max(0, each)),
    discharge: power.map((each) => Math.max(0, -each)),
    curtailed: netImport.map((net, step) => Math.max(0, net - power[step] - load[step] + pv[step])),
    stored: power.map((each) => (stored += changeAt(each, battery, result.stepMinutes / 60))),
  };
}
